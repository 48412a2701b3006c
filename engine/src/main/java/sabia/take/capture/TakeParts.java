package sabia.take.capture;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import sabia.phonetics.Phoneme;
import sabia.phonetics.Syllable;
import sabia.song.Step;
import sabia.style.Style;
import sabia.synth.Control;

/** The objects that a take's calls carry, as bytes in its ring. Putting them allocates nothing. */
final class TakeParts {
  /** Any part, but for its text. */
  private static final int MOST_FIXED_BYTES = 64;

  private static final Phoneme[] PHONEMES = Phoneme.values();
  private static final Control[] CONTROLS = Control.values();

  private TakeParts() {}

  static int mostBytes(@Nullable Object part) {
    return MOST_FIXED_BYTES + Character.BYTES * textOf(part).length();
  }

  /** Its text comes first, and is empty if it has none. */
  static void put(ByteBuffer out, @Nullable Object part) {
    String text = textOf(part);
    out.putInt(text.length());
    for (int i = 0; i < text.length(); i++) {
      out.putChar(text.charAt(i));
    }
    if (part instanceof Syllable syllable) {
      putSyllable(out, syllable);
    } else if (part instanceof Step step) {
      putSyllable(out, step.sounds());
      out.put(
          (byte) ((step.startsWord() ? 1 : 0) | (step.hold() ? 2 : 0) | (step.stressed() ? 4 : 0)));
    } else if (part instanceof Style style) {
      out.putDouble(style.expression()).putDouble(style.vibrato());
    } else if (part instanceof Control control) {
      out.put((byte) control.ordinal());
    }
  }

  static String text(ByteBuffer in) {
    char[] text = new char[in.getInt()];
    for (int i = 0; i < text.length; i++) {
      text[i] = in.getChar();
    }
    return new String(text);
  }

  static Syllable syllable(ByteBuffer in) {
    return new Syllable(phonemes(in), PHONEMES[in.get() & 0xFF], phonemes(in), phonemes(in));
  }

  static Step step(String text, ByteBuffer in) {
    Syllable sounds = syllable(in);
    int flags = in.get();
    return new Step(text, sounds, (flags & 1) != 0, (flags & 2) != 0, (flags & 4) != 0);
  }

  /** A take knows a learned style by its name alone. */
  static Style style(String name, ByteBuffer in) {
    Style preset = Style.preset(name);
    return (preset != null ? preset : Style.learned(name, null))
        .withAmounts(in.getDouble(), in.getDouble());
  }

  static Control control(ByteBuffer in) {
    return CONTROLS[in.get()];
  }

  private static String textOf(@Nullable Object part) {
    if (part instanceof Step step) {
      return step.text();
    }
    return part instanceof Style style ? style.name() : part instanceof String text ? text : "";
  }

  private static void putSyllable(ByteBuffer out, Syllable syllable) {
    putPhonemes(out, syllable.onset());
    out.put((byte) syllable.vowel().ordinal());
    putPhonemes(out, syllable.coda());
    putPhonemes(out, syllable.linkedCoda());
  }

  private static void putPhonemes(ByteBuffer out, List<Phoneme> phonemes) {
    out.put((byte) phonemes.size());
    for (int i = 0; i < phonemes.size(); i++) {
      out.put((byte) phonemes.get(i).ordinal());
    }
  }

  private static List<Phoneme> phonemes(ByteBuffer in) {
    List<Phoneme> phonemes = new ArrayList<>();
    for (int left = in.get(); left > 0; left--) {
      phonemes.add(PHONEMES[in.get() & 0xFF]);
    }
    return phonemes;
  }
}
