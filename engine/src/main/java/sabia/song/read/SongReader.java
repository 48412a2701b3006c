package sabia.song.read;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sabia.SabiaException;
import sabia.files.Folders;
import sabia.language.Languages;
import sabia.language.common.Language;
import sabia.midi.Score;
import sabia.song.Song;
import sabia.song.SongFile;
import sabia.song.assemble.LyricSetter;
import sabia.song.assemble.PartAssembler;
import sabia.song.assemble.PartSelection;
import sabia.song.assemble.SongAssembler;
import sabia.song.assemble.SongLanguages;
import sabia.song.assemble.WordPronouncer;
import sabia.song.draft.DraftNote;
import sabia.song.draft.DraftTrack;
import sabia.song.draft.LyricToken;
import sabia.song.draft.MelodyFinder;
import sabia.song.draft.SongDraft;
import sabia.song.draft.SongFormat;
import sabia.song.draft.SongInput;
import sabia.song.format.chordpro.ChordProFormat;
import sabia.song.format.document.DocumentFormat;
import sabia.song.format.document.OtherMarkup;
import sabia.song.format.lrc.LrcFormat;
import sabia.song.format.midi.MidiFormat;
import sabia.song.format.musescore.MuseScoreFormat;
import sabia.song.format.musicxml.MusicXmlFormat;
import sabia.song.format.patricia.PatriciaFormat;
import sabia.song.format.text.TextFormat;
import sabia.song.format.tree.ZipArchive;
import sabia.song.format.ultrastar.UltraStarFormat;
import sabia.song.format.utau.UstFormat;
import sabia.song.format.utau.UstxFormat;

/**
 * Prepares a song from a user's file. A file that cannot be used gets a {@link SabiaException};
 * what merely cannot be sung is among the song's problems. Thread-safe.
 */
public final class SongReader {
  /** The first that recognises a file reads it. */
  private static final List<SongFormat> FORMATS =
      List.of(
          new MidiFormat(),
          new OtherMarkup(),
          new DocumentFormat(),
          new MuseScoreFormat(),
          new MusicXmlFormat(),
          new UstFormat(),
          new UstxFormat(),
          new UltraStarFormat(),
          new LrcFormat(),
          new ChordProFormat(),
          new PatriciaFormat(),
          new TextFormat());

  private static final int MAX_LANES = 1000;

  private final Languages languages;

  public SongReader(Folders folders) {
    this.languages = new Languages(folders);
  }

  /** Reads a file's lead part; a language tag, if given, overrides the file's own. */
  public Song read(Path file, @Nullable String language) {
    return read(SongFile.of(file), language);
  }

  public Song read(String fileName, byte[] content, @Nullable String language) {
    return read(new SongFile(fileName, content), language);
  }

  public Song read(SongFile file, @Nullable String language) {
    SongInput input = new SongInput(file);
    SongDraft draft = draft(input);
    return draft.tracks.isEmpty()
        ? lyric(input, draft, language)
        : parts(
                input,
                draft,
                PartSelection.of(input, draft, null).singers().subList(0, 1),
                language)
            .get(0)
            .song();
  }

  /**
   * Reads every sung part, and the backing.
   *
   * @param track the lead's track or part, by its number from 1 or its name; found if null
   */
  public Arrangement arrange(SongFile file, @Nullable String language, @Nullable String track) {
    SongInput input = new SongInput(file);
    SongDraft draft = draft(input);
    if (draft.tracks.isEmpty()) {
      if (track != null) {
        throw input.fault("is a lyric, and has no tracks; name none.");
      }
      Song song = lyric(input, draft, language);
      return new Arrangement(List.of(new Arrangement.Part("Voice", song)), new Score(List.of(), 0));
    }
    PartSelection selection = PartSelection.of(input, draft, track);
    return new Arrangement(
        parts(input, draft, selection.singers(), language), selection.backing(draft));
  }

  /**
   * A song with other words under the same notes. They must take as many keys, line by line if they
   * have as many lines.
   *
   * @param words as {@link ScoreWords#text} gives them, with any changes
   */
  public Song correct(Song written, String words) {
    return new ScoreCorrector(written, words, languages).song();
  }

  /** All that the lead does not sing, with other sung parts as instruments. Needs no espeak-ng. */
  public static Score accompaniment(SongFile file) {
    SongInput input = new SongInput(file);
    SongDraft draft = draft(input);
    return draft.tracks.isEmpty()
        ? new Score(List.of(), 0)
        : PartSelection.of(input, draft, null).solo().backing(draft);
  }

  /**
   * Lays a lyric on the tune of a MIDI file or score, in place of any words that it has.
   *
   * @param track the tune's track or part, by its number from 1 or its name; found if null
   */
  public static Arrangement lay(Song lyric, SongFile music, @Nullable String track) {
    SongInput input = new SongInput(music);
    SongDraft draft = draft(input);
    if (draft.tracks.isEmpty()) {
      throw input.fault("is not a MIDI file or a score; export the melody as a .mid file.");
    }
    DraftTrack tune;
    if (track != null) {
      tune = MelodyFinder.named(input, draft.tracks, track);
    } else if (!draft.looseWords.isEmpty()) {
      tune = MelodyFinder.byWords(draft.tracks, draft.looseWords);
    } else {
      List<DraftTrack> sung =
          draft.tracks.stream().filter(draftTrack -> draftTrack.syllables() > 0).toList();
      tune = MelodyFinder.byLooks(sung.isEmpty() ? draft.tracks : sung, lyric.steps().size());
    }
    Song song = LyricSetter.of(lyric, tune, draft.barStarts);
    List<DraftNote> sung =
        tune.tune().stream()
            .limit(song.steps().size())
            .map(note -> new DraftNote(note, DraftNote.Words.HOLD))
            .toList();
    List<DraftTrack> players =
        draft.tracks.stream()
            .filter(draftTrack -> !draftTrack.equals(tune))
            .map(draftTrack -> draftTrack.singing(List.of()))
            .toList();
    Score backing = new PartSelection(List.of(tune.singing(sung)), players).backing(draft);
    return new Arrangement(List.of(new Arrangement.Part(tune.name(), song)), backing);
  }

  /** Each song of a file, as a file of its own; just this file if it has one song. */
  public static List<SongFile> songsIn(SongFile file) {
    SongInput input = new SongInput(file);
    // Only text holds several songs, so no archive is unpacked here.
    List<SongFile> songs =
        ZipArchive.isArchive(input.bytes()) ? List.of() : formatOf(input).songs(input);
    return songs.isEmpty() ? List.of(file) : songs;
  }

  /** Whether this is an ordinary lyric, and so may be edited as text. */
  public boolean isLyric(SongFile file) {
    try {
      SongInput input = new SongInput(file);
      return !ZipArchive.isArchive(input.bytes()) && formatOf(input) instanceof TextFormat;
    } catch (SabiaException binaryOrTooLong) {
      return false;
    }
  }

  private static SongFormat formatOf(SongInput input) {
    return FORMATS.stream().filter(format -> format.recognises(input)).findFirst().orElseThrow();
  }

  private static SongDraft draft(SongInput input) {
    SongDraft draft = new SongDraft(input.stem());
    formatOf(input).read(input, draft);
    if (draft.tracks.removeIf(draftTrack -> draftTrack.notes().isEmpty())
        && draft.tracks.isEmpty()) {
      throw input.fault("has no notes; export it again, with its melody.");
    }
    if (draft.tracks.size() > MAX_LANES) {
      throw input.fault("has over " + MAX_LANES + " tracks; export fewer.");
    }
    for (DraftTrack draftTrack : draft.tracks) {
      draftTrack
          .notes()
          .forEach(note -> draft.seconds = Math.max(draft.seconds, note.endSeconds()));
    }
    if (!(draft.seconds <= Score.MAX_HOURS * 3600)) {
      throw input.fault(
          "lasts more than " + Score.MAX_HOURS + " hours; check its tempo, or split it.");
    }
    return draft;
  }

  private Song lyric(SongInput input, SongDraft draft, @Nullable String language) {
    List<LyricToken> tokens =
        draft.verses.stream()
            .flatMap(verse -> verse.tokens().stream())
            .filter(token -> !(token instanceof LyricToken.Mark))
            .toList();
    if (draft.language == null
        && !tokens.isEmpty()
        && tokens.get(0) instanceof LyricToken.Switch first) {
      draft.language = first.tag();
      draft.languageIsChosen = true;
    }
    Stream<String> words =
        tokens.stream()
            .takeWhile(token -> !(token instanceof LyricToken.Switch))
            .filter(LyricToken.Word.class::isInstance)
            .map(token -> ((LyricToken.Word) token).text());
    Language main = new SongLanguages(languages, language, draft, words.toList()).main();
    return new SongAssembler(input, draft, main, languages).song();
  }

  private List<Arrangement.Part> parts(
      SongInput input, SongDraft draft, List<DraftTrack> singers, @Nullable String tag) {
    if (singers.stream().mapToLong(draftTrack -> draftTrack.cues().size()).sum() > Song.MAX_STEPS) {
      throw input.fault("has over " + Song.MAX_STEPS + " sung notes; split it into songs.");
    }
    SongLanguages spoken =
        new SongLanguages(
            languages, tag, draft, SongLanguages.firstVerse(input, singers.get(0).cues()));
    WordPronouncer pronouncer = new WordPronouncer(input, Language::pronounceSplit);
    List<PartAssembler> parts =
        singers.stream()
            .map(
                draftTrack ->
                    new PartAssembler(input, draft, spoken, pronouncer, draftTrack.cues()))
            .toList();
    return IntStream.range(0, parts.size())
        .mapToObj(i -> new Arrangement.Part(singers.get(i).name(), parts.get(i).song()))
        .toList();
  }
}
