package sabia.render;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import sabia.SabiaException;
import sabia.backing.BackingCache;
import sabia.backing.BackingRecipe;
import sabia.backing.BackingStream;
import sabia.files.Folders;
import sabia.midi.Score;
import sabia.perform.control.PlayingRules;
import sabia.perform.mix.Backing;
import sabia.song.Song;
import sabia.song.SongChoices;
import sabia.song.SongFile;
import sabia.song.read.Arrangement;
import sabia.song.read.SongReader;
import sabia.style.Style;
import sabia.take.Take;
import sabia.voice.Voicebank;
import sabia.voice.catalog.LearnedStyles;
import sabia.voice.catalog.VoiceCatalog;

/**
 * Renders a song's file with all its parts and its backing, or a take's MIDI file. Set what differs
 * from the usual, and then write it, once. It is heavy work, and not for the process that plays.
 */
public final class SongRender {
  private final Folders folders;
  private final SongFile file;
  private final Function<String, Voicebank> voices;
  private final Consumer<String> told;
  private final PlayingRules.Builder rules = PlayingRules.DEFAULT.toBuilder();
  private final Map<String, Style> styles = new HashMap<>();
  private @Nullable BackingCache cache;
  private @Nullable BackingStream stream;
  private @Nullable String language;
  private @Nullable Song stored;
  private @Nullable SongFile music;
  private @Nullable String track;
  private List<String> voiceNames = List.of();
  private boolean fits;
  private boolean live;
  private boolean dry;
  private @Nullable Style style;
  private Style amounts = Style.NATURAL;
  private @Nullable Path recording;
  private @Nullable Path soundfont;

  /**
   * Starts from a song's file as it is.
   *
   * @param voices opens a voice by its name, or throws a {@link SabiaException}
   * @param told takes warnings, a sentence each
   */
  public SongRender(
      Folders folders, SongFile file, Function<String, Voicebank> voices, Consumer<String> told) {
    Map<String, Voicebank> opened = new HashMap<>();
    this.folders = folders;
    this.file = file;
    this.voices = name -> opened.computeIfAbsent(name, voices);
    this.told = told;
  }

  public SongRender language(@Nullable String tag) {
    language = tag;
    return this;
  }

  /**
   * Sings the file as the library keeps it: with the song's own words, key, voice, style and tempo.
   */
  public SongRender as(Song prepared) {
    stored = prepared;
    return language(prepared.language());
  }

  /** Sings the song's words to the tune of another file. */
  public SongRender melody(@Nullable SongFile other) {
    music = other;
    return this;
  }

  /** The melody's track or part, by its number from 1 or its name. */
  public SongRender track(@Nullable String name) {
    track = name;
    return this;
  }

  /** For the parts in order, the lead first. */
  public SongRender voices(List<String> names) {
    voiceNames = List.copyOf(names);
    return this;
  }

  public SongRender transpose(int semitones) {
    rules.transpose(semitones).build();
    return this;
  }

  /** Fits the melody to the voice: by octaves over a backing, else by semitones. */
  public SongRender transposeToFit() {
    fits = true;
    return this;
  }

  /** Sings as the keyboard would, with no looking ahead. */
  public SongRender live(boolean value) {
    live = value;
    return this;
  }

  /** With no name, a song has the default style, and a take those that it was played in. */
  public SongRender style(@Nullable String name) {
    style = name == null ? null : new LearnedStyles(folders).open(name);
    return this;
  }

  /** Shares of the style's own expression and vibrato, from 0 to 2. */
  public SongRender amounts(double ofExpression, double ofVibrato) {
    amounts = Style.NATURAL.withAmounts(ofExpression, ofVibrato);
    return this;
  }

  /** Leaves out the reverb. */
  public SongRender dry(boolean value) {
    dry = value;
    return this;
  }

  /** Live, starts each consonant ahead of the key that the melody leads it to expect. */
  public SongRender anticipate(boolean value) {
    rules.anticipate(value);
    return this;
  }

  /** A WAV, AIFF or AU file, in place of the song's own accompaniment. */
  public SongRender backing(@Nullable Path sound) {
    recording = sound;
    return this;
  }

  /** A linear gain up to 2; 0 leaves the backing out. */
  public SongRender backingLevel(double level) {
    rules.backingLevel(level).build();
    return this;
  }

  /** In place of Debian's. */
  public SongRender soundfont(@Nullable Path sf2) {
    soundfont = sf2;
    return this;
  }

  /**
   * Writes WAV, AU or AIFF, by the name's ending, and returns the files.
   *
   * @param apart whether each part, and the backing, gets a file named after {@code out}
   * @param check is shown each file before any is written, and may refuse it
   */
  public List<Path> write(Path out, boolean apart, Consumer<Path> check) {
    try {
      Mixdown mixdown = prepare();
      List<Path> files = apart ? mixdown.filesApart(out) : List.of(out);
      files.forEach(check);
      mixdown.write(files);
      return files;
    } finally {
      if (stream != null) {
        stream.close();
      }
      if (cache != null) {
        cache.close();
      }
    }
  }

  private Mixdown prepare() {
    Song kept = stored;
    String own = kept == null ? null : kept.choices().style();
    rules.style(styleFor(own == null ? Style.NATURAL : Style.learned(own, null)));
    SongReader reader = new SongReader(folders);
    if (music == null) {
      Optional<Take> take = Take.read(file);
      if (take.isPresent()) {
        return replay(take.get(), null);
      }
      Arrangement all = reader.arrange(file, language, track);
      return sing(RenderParts.of(kept == null ? all : all.as(kept, track == null)));
    }
    Song lyric = kept == null ? reader.read(file, language) : kept;
    Optional<Take> take = Take.read(music).filter(found -> found.isOf(lyric));
    return take.isPresent()
        ? replay(take.get(), file)
        : sing(RenderParts.of(lyric, music, track, live));
  }

  private Mixdown sing(RenderParts renderParts) {
    List<PartVoices.Part> parts = renderParts.parts();
    parts.stream()
        .flatMap(part -> part.song().problems().stream())
        .map(problem -> problem.in(file.name()))
        .distinct()
        .forEach(told);
    if (voiceNames.size() > parts.size()) {
      throw new SabiaException(
          "%d voices are named, but %s has %d sung; name no more voices than parts."
              .formatted(voiceNames.size(), file.name(), parts.size()));
    }
    Map<String, List<String>> suiting = new HashMap<>();
    VoiceCatalog catalog = new VoiceCatalog(folders);
    PartVoices partVoices =
        new PartVoices(
            parts,
            voiceNames,
            rules.build().transpose(),
            voices,
            tag -> suiting.computeIfAbsent(tag, unused -> catalog.bestFor(tag, told)));
    Score notes = renderParts.backing();
    boolean backed = isBacked(!notes.events().isEmpty());
    PlayingRules chosen =
        fits ? rules.transpose(partVoices.semitonesToFit(backed)).build() : rules.build();
    Mixdown mixdown = new Mixdown();
    partVoices.addTo(mixdown, new PartRenderer.Options(live, chosen), told);
    if (backed) {
      int semitones = chosen.transpose() + parts.get(0).song().transpose();
      mixdown.accompany(
          open(BackingRecipe.ofScore(notes, semitones, soundfont()), chosen.transpose()),
          chosen.backingLevel());
    }
    return mixdown;
  }

  private Mixdown replay(Take take, @Nullable SongFile song) {
    PlayingRules chosen = rules.build();
    if (fits) {
      told.accept("A take is sung at its own pitch, unless it is transposed by a number.");
    }
    Backing backing = null;
    int semitones = take.backingSemitones().orElse(0) + chosen.transpose();
    if (take.backingSemitones().isPresent() && isBacked(song != null)) {
      backing =
          open(
              BackingRecipe.ofSong(song == null ? file : song, semitones, soundfont())
                  .atTempo(tempoPercent()),
              chosen.transpose());
    }
    Function<String, Voicebank> cast =
        name -> voices.apply(voiceNames.isEmpty() ? name : voiceNames.get(0));
    Mixdown mixdown = new Mixdown();
    mixdown.add(
        "Voice", new TakeRender(take, cast, this::styleFor, chosen, backing), take.frames(), 0, 1);
    return mixdown;
  }

  /** What is sung in place of a take's style, or of the default one. */
  private Style styleFor(Style played) {
    Style base = style != null ? style : played;
    Style chosen =
        base.model() == null ? styles.computeIfAbsent(base.name(), name -> opened(base)) : base;
    chosen =
        chosen.withAmounts(
            Math.min(Style.MOST_AMOUNT, base.expression() * amounts.expression()),
            Math.min(Style.MOST_AMOUNT, base.vibrato() * amounts.vibrato()));
    return dry ? chosen.withoutReverb() : chosen;
  }

  private Style opened(Style named) {
    try {
      return new LearnedStyles(folders).open(named.name());
    } catch (SabiaException gone) {
      told.accept(gone.getMessage() + " The default is sung instead.");
      return named;
    }
  }

  /** The voices are worth having even where the instruments cannot be had. */
  private boolean isBacked(boolean hasNotes) {
    if (rules.build().backingLevel() == 0 || (recording == null && !hasNotes)) {
      return false;
    }
    if (recording == null && soundfont() == null) {
      told.accept(
          "The backing is left out, as there is no soundfont; install the package timgm6mb-soundfont.");
      return false;
    }
    return true;
  }

  private Backing open(BackingRecipe notes, int semitones) {
    if (recording != null && semitones % 12 != 0) {
      told.accept(
          "The voice is transposed out of the key of " + recording + "; use whole octaves.");
    }
    cache = BackingCache.of(folders);
    stream =
        cache.obtain(
            recording == null
                ? notes
                : BackingRecipe.ofRecording(recording).atTempo(tempoPercent()));
    return stream.selfWinding();
  }

  private int tempoPercent() {
    return stored == null ? SongChoices.WRITTEN_TEMPO : stored.choices().tempoPercent();
  }

  private @Nullable Path soundfont() {
    return soundfont != null ? soundfont : BackingRecipe.debianSoundfont(folders).orElse(null);
  }
}
