package sabia.library.melody;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import sabia.SabiaException;
import sabia.files.Folders;
import sabia.files.TextDecoder;
import sabia.library.SongChange;
import sabia.library.SongLibrary;
import sabia.library.SongRevision;
import sabia.library.StoredSong;
import sabia.song.LyricLine;
import sabia.song.LyricProblem;
import sabia.song.Song;
import sabia.song.SongChoices;
import sabia.song.SongFile;
import sabia.song.Step;
import sabia.song.read.SongReader;
import sabia.voice.catalog.StockVoices;
import sabia.voice.label.Labelling;
import sabia.voice.label.PromptMatcher;
import sabia.voice.label.SungNote;

/**
 * Gives a song the melody that was sung or played for it once. A lyric is edited in place. Any
 * other format has no room for it, so that song stays as it is, and a lyric is added beside it.
 */
public final class SongMelodies {
  private static final int MAX_BYTES = 64 << 20;

  /** The song that has the melody now, and sentences for the user. */
  public record Outcome(StoredSong song, List<String> report) {}

  private final SongLibrary library;
  private final SongReader reader;
  private final PromptMatcher matcher;

  public SongMelodies(Folders folders, SongLibrary library) {
    this.library = library;
    reader = new SongReader(folders);
    matcher = new PromptMatcher(StockVoices.guides(folders));
  }

  public Outcome give(String songId, Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return give(songId, String.valueOf(file.getFileName()), in.readNBytes(MAX_BYTES + 1));
    } catch (IOException e) {
      throw new SabiaException(file + " cannot be read; name a recording or a MIDI file.", e);
    }
  }

  /** Takes a sound file or a MIDI file. Nothing is changed unless all goes well. */
  public Outcome give(String songId, String fileName, byte[] content) {
    if (content.length > MAX_BYTES) {
      throw new SabiaException(fileName + " is over the limit of 64 MiB; save it as FLAC or Ogg.");
    }
    SongRevision base = library.revision(songId);
    Song old = base.stored().song();
    boolean inPlace = reader.isLyric(base.file());
    String text =
        inPlace
            ? TextDecoder.decode(base.file().content()).orElseThrow()
            : LyricCopy.of(old, reader);
    String name =
        inPlace ? base.file().name() : base.file().name().replaceAll("\\.[^.]*$", "") + ".txt";
    // The words as they are written, before any melody has joined or spread them.
    Song words = reader.read(name, MelodyWriter.without(text).getBytes(UTF_8), old.language());
    List<String> report = new ArrayList<>();
    int transpose = inPlace ? old.transpose() : 0;
    List<SungNote> notes =
        notes(fileName, content, words, report).stream()
            .map(
                note ->
                    new SungNote(
                        note.step(),
                        note.startSeconds(),
                        note.endSeconds(),
                        note.key() - transpose))
            .toList();
    SongFile file = new SongFile(name, MelodyWriter.into(text, notes).getBytes(UTF_8));
    StoredSong stored =
        inPlace
            ? edit(base, file)
            : library.add(file, new SongChange(null, old.title(), old.language()));
    report.add(
        0,
        "Song %s, \"%s\", has the %d notes of %s for its melody."
            .formatted(stored.id(), old.title(), notes.size(), fileName));
    if (!inPlace) {
      report.add("It is a copy: song " + songId + " is not a lyric file, and stays as it was.");
    } else if (!old.melody().isEmpty()) {
      report.add("Its earlier melody is kept in its front matter, as comments.");
    }
    List<String> known = words.problems().stream().map(LyricProblem::sentence).toList();
    stored.song().problems().stream()
        .map(LyricProblem::sentence)
        .filter(sentence -> !known.contains(sentence))
        .forEach(report::add);
    return new Outcome(stored, report);
  }

  /** The new melody is already at the tempo that is wanted. */
  private StoredSong edit(SongRevision base, SongFile file) {
    SongChoices had = base.stored().song().choices();
    SongChoices choices =
        new SongChoices(
            had.transpose(), had.voice(), had.style(), SongChoices.WRITTEN_TEMPO, had.words());
    return library
        .edit(base, new SongChange(file, null, base.stored().song().language(), choices))
        .orElseThrow(() -> new SabiaException("The song was changed meanwhile; try again."));
  }

  private List<SungNote> notes(String name, byte[] content, Song words, List<String> report) {
    List<SungNote> found;
    if (new String(content, 0, Math.min(content.length, 24), ISO_8859_1).contains("MThd")) {
      SongFile file = new SongFile(name, content);
      Optional<List<SungNote>> onWords = PlayedNotes.onTheirWords(reader, file, words);
      if (onWords.isEmpty()) {
        return PlayedNotes.tune(file, words);
      }
      found = onWords.get();
    } else {
      Labelling heard = matcher.label(name, content, words);
      heard.warn((place, doubt) -> report.add(place + ": " + doubt));
      found = heard.notes();
    }
    List<SungNote> notes = withHolds(found, words.steps());
    int reached = notes.get(notes.size() - 1).step() + 1;
    List<LyricLine> whole =
        words.lines().stream().filter(line -> line.endStep() <= reached).toList();
    if (whole.isEmpty()) {
      throw new SabiaException(name + " is cut short: it ends before the lyric's first line does.");
    } else if (whole.size() < words.lines().size()) {
      report.add(
          "%s has only %d of the %d lines, so its melody is repeated for the rest."
              .formatted(name, whole.size(), words.lines().size()));
    }
    return notes.stream()
        .filter(note -> note.step() < whole.get(whole.size() - 1).endStep())
        .toList();
  }

  /**
   * Each hold that is written takes a note of its syllable's melisma, or else half of its last
   * note.
   */
  private static List<SungNote> withHolds(List<SungNote> found, List<Step> steps) {
    List<SungNote> notes = new ArrayList<>();
    for (int i = 0; i < found.size(); i++) {
      SungNote note = found.get(i);
      int step = note.step();
      if (i > 0 && found.get(i - 1).step() == step) {
        int before = notes.get(notes.size() - 1).step();
        step = isHold(steps, before + 1) ? before + 1 : before;
      }
      boolean last = i + 1 == found.size() || found.get(i + 1).step() != note.step();
      double start = note.startSeconds();
      for (; last && isHold(steps, step + 1); step++) {
        double middle = (start + note.endSeconds()) / 2;
        notes.add(new SungNote(step, start, middle, note.key()));
        start = middle;
      }
      notes.add(new SungNote(step, start, note.endSeconds(), note.key()));
    }
    return notes;
  }

  private static boolean isHold(List<Step> steps, int index) {
    return index < steps.size() && steps.get(index).hold();
  }
}
