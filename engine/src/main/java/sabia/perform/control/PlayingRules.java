package sabia.perform.control;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import sabia.SabiaException;
import sabia.style.Style;
import sabia.style.StylePreset;

/**
 * The playing settings. Start from {@code DEFAULT.toBuilder()}.
 *
 * @param mono whether there is one singer, who takes a chord's top key
 * @param diction from 0 (tight) to 1 (clear)
 * @param anticipate whether, with a melody, consonants start ahead of the key that is expected
 * @param volume a linear gain from 0 to 2
 * @param transpose semitones, added to the song's own and to the voice slot's octave
 * @param bendSemitones the bend range, until the keyboard sends one
 * @param programChange whether program change and bank select choose songs
 * @param phraseTempo syllables a minute in phrase mode
 * @param vowelController the controller that moves the vowel in vowel mode
 * @param bindings where two overlap, the first counts
 * @param backingLevel a linear gain from 0 to 2
 * @param midiStart whether MIDI Start, Continue and Stop work the song's clock
 * @param songStyles those that a song may ask for: give the learned ones, and the presets are added
 */
public record PlayingRules(
    Mode mode,
    boolean mono,
    Pedal pedal,
    Ending ending,
    double diction,
    boolean anticipate,
    Style style,
    double volume,
    int transpose,
    int bendSemitones,
    boolean programChange,
    int phraseTempo,
    int vowelController,
    List<Binding> bindings,
    double backingLevel,
    boolean midiStart,
    KeyboardRules keyboard,
    List<Style> songStyles) {
  public static final PlayingRules DEFAULT =
      new PlayingRules(
          Mode.SYLLABLE,
          /* mono= */ false,
          Pedal.MELISMA,
          Ending.WRAP,
          /* diction= */ 0.5,
          /* anticipate= */ false,
          Style.NATURAL,
          /* volume= */ 1,
          /* transpose= */ 0,
          /* bendSemitones= */ 2,
          /* programChange= */ true,
          /* phraseTempo= */ 240,
          /* vowelController= */ 1,
          List.of(),
          /* backingLevel= */ 1,
          /* midiStart= */ true,
          KeyboardRules.DEFAULT,
          List.of());

  /** What a key sings. */
  public enum Mode {
    /** The next syllable. */
    SYLLABLE,
    /** The rest of the line, at the phrase tempo. */
    PHRASE,
    /** A vowel, with no lyric. */
    VOWEL,
    /** The next syllable, on its written note. */
    ONE_KEY
  }

  /** What the sustain pedal holds. */
  public enum Pedal {
    /** The syllable: new keys move its pitch. */
    MELISMA,
    /** The keys, as on a piano. */
    SUSTAIN
  }

  /** What follows a song's last syllable. */
  public enum Ending {
    WRAP,
    STOP
  }

  public PlayingRules {
    requireWithin("diction", diction, 0, 1);
    requireWithin("volume", volume, 0, 2);
    requireWithin("transposition", transpose, -48, 48);
    requireWithin("bend range", bendSemitones, 0, Controllers.MAX_BEND_SEMITONES);
    requireWithin("phrase tempo", phraseTempo, 20, 900);
    requireWithin("vowel controller", vowelController, 0, 119);
    requireWithin("backing level", backingLevel, 0, 2);
    bindings = List.copyOf(bindings);
    songStyles = withPresets(songStyles, style);
  }

  /** Each has the player's amounts already, since the audio thread could not make a copy. */
  private static List<Style> withPresets(List<Style> given, Style usual) {
    List<Style> all = new ArrayList<>();
    for (StylePreset preset : StylePreset.values()) {
      all.add(Style.of(preset).withAmounts(usual.expression(), usual.vibrato()));
    }
    for (Style learned : given) {
      if (learned.model() != null) {
        all.add(learned.withAmounts(usual.expression(), usual.vibrato()));
      }
    }
    return List.copyOf(all);
  }

  /** The style that a song asks for, if there is one of that name; else the usual one. */
  public Style styleNamed(@Nullable String name) {
    for (int i = 0; name != null && i < songStyles.size(); i++) {
      if (songStyles.get(i).name().equals(name)) {
        return songStyles.get(i);
      }
    }
    return style;
  }

  public static void requireWithin(String name, double value, int lowest, int highest) {
    if (!(value >= lowest && value <= highest)) {
      String given =
          Double.isFinite(value)
              ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
              : String.valueOf(value);
      throw new SabiaException(
          "The %s must be from %d to %d, not %s.".formatted(name, lowest, highest, given));
    }
  }

  public @Nullable Action actionOf(Binding.Origin origin, int number) {
    for (int i = 0; i < bindings.size(); i++) {
      Binding binding = bindings.get(i);
      if (binding.source() == origin && number >= binding.first() && number <= binding.last()) {
        return binding.action();
      }
    }
    return null;
  }

  public Builder toBuilder() {
    return new Builder(this);
  }

  /** A copy of some rules, to be changed. */
  public static final class Builder {
    private Mode mode;
    private boolean mono;
    private Pedal pedal;
    private Ending ending;
    private double diction;
    private boolean anticipate;
    private Style style;
    private double volume;
    private int transpose;
    private int bendSemitones;
    private boolean programChange;
    private int phraseTempo;
    private int vowelController;
    private List<Binding> bindings;
    private double backingLevel;
    private boolean midiStart;
    private KeyboardRules keyboard;
    private List<Style> songStyles;

    private Builder(PlayingRules from) {
      mode = from.mode;
      mono = from.mono;
      pedal = from.pedal;
      ending = from.ending;
      diction = from.diction;
      anticipate = from.anticipate;
      style = from.style;
      volume = from.volume;
      transpose = from.transpose;
      bendSemitones = from.bendSemitones;
      programChange = from.programChange;
      phraseTempo = from.phraseTempo;
      vowelController = from.vowelController;
      bindings = from.bindings;
      backingLevel = from.backingLevel;
      midiStart = from.midiStart;
      keyboard = from.keyboard;
      songStyles = from.songStyles;
    }

    public Builder mode(Mode value) {
      mode = value;
      return this;
    }

    public Builder mono(boolean value) {
      mono = value;
      return this;
    }

    public Builder pedal(Pedal value) {
      pedal = value;
      return this;
    }

    public Builder ending(Ending value) {
      ending = value;
      return this;
    }

    public Builder diction(double value) {
      diction = value;
      return this;
    }

    public Builder anticipate(boolean value) {
      anticipate = value;
      return this;
    }

    public Builder style(Style value) {
      style = value;
      return this;
    }

    public Builder volume(double value) {
      volume = value;
      return this;
    }

    public Builder transpose(int value) {
      transpose = value;
      return this;
    }

    public Builder bendSemitones(int value) {
      bendSemitones = value;
      return this;
    }

    public Builder programChange(boolean value) {
      programChange = value;
      return this;
    }

    public Builder phraseTempo(int value) {
      phraseTempo = value;
      return this;
    }

    public Builder vowelController(int value) {
      vowelController = value;
      return this;
    }

    public Builder bindings(List<Binding> value) {
      bindings = value;
      return this;
    }

    public Builder backingLevel(double value) {
      backingLevel = value;
      return this;
    }

    public Builder midiStart(boolean value) {
      midiStart = value;
      return this;
    }

    public Builder keyboard(KeyboardRules value) {
      keyboard = value;
      return this;
    }

    public Builder songStyles(List<Style> value) {
      songStyles = value;
      return this;
    }

    public PlayingRules build() {
      return new PlayingRules(
          mode,
          mono,
          pedal,
          ending,
          diction,
          anticipate,
          style,
          volume,
          transpose,
          bendSemitones,
          programChange,
          phraseTempo,
          vowelController,
          bindings,
          backingLevel,
          midiStart,
          keyboard,
          songStyles);
    }
  }
}
