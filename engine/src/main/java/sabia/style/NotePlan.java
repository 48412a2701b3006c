package sabia.style;

import org.jspecify.annotations.Nullable;
import sabia.phonetics.Manner;
import sabia.phonetics.Phoneme;
import sabia.phonetics.Syllable;

/** What a score tells of a note before it is sung, packed in a long. Takes store these bits. */
public final class NotePlan {
  public static final long NONE = 0;

  /** For the next key, when a rest follows. */
  public static final int REST = -1;

  /** The openness of a vowel that goes on from one note to the next. */
  static final int HELD = Manner.VOWEL.ordinal() + 1;

  private static final int MILLIS_BITS = 16;
  private static final int PLACE_STEPS = 63;

  private NotePlan() {}

  /**
   * Packs a plan, which is never {@link #NONE}.
   *
   * @param millis how long the vowel lasts
   * @param next the sound after the vowel; null if the vowel goes on to the next note
   * @param place from 0 at the phrase's start to 1 at its end
   */
  public static long of(
      int key, int millis, int nextKey, @Nullable Phoneme next, double place, boolean stressed) {
    long voiced = next == null || next.isVoiced() ? 1 : 0;
    return Math.max(1, Math.min((1 << MILLIS_BITS) - 1, millis))
        | (long) (key & 0x7F) << 16
        | (long) ((nextKey + 1) & 0xFF) << 24
        | (long) (next == null ? HELD : next.manner().ordinal()) << 32
        | voiced << 36
        | (stressed ? 1L : 0) << 37
        | Math.round(PLACE_STEPS * Math.max(0, Math.min(1, place))) << 38;
  }

  /** What follows a syllable's vowel, given the syllable after it; null for a rest. */
  public static Phoneme soundAfter(Syllable syllable, @Nullable Syllable next) {
    if (!syllable.coda().isEmpty()) {
      return syllable.coda().get(0);
    }
    return next == null
        ? Phoneme.SILENCE
        : next.onset().isEmpty() ? next.vowel() : next.onset().get(0);
  }

  public static int millis(long plan) {
    return (int) plan & ((1 << MILLIS_BITS) - 1);
  }

  public static int key(long plan) {
    return (int) (plan >> 16) & 0x7F;
  }

  static int nextKey(long plan) {
    return ((int) (plan >> 24) & 0xFF) - 1;
  }

  static int nextOpenness(long plan) {
    return (int) (plan >> 32) & 0xF;
  }

  static boolean isNextVoiced(long plan) {
    return (plan >> 36 & 1) == 1;
  }

  static boolean isStressed(long plan) {
    return (plan >> 37 & 1) == 1;
  }

  static float place(long plan) {
    return (plan >> 38 & PLACE_STEPS) / (float) PLACE_STEPS;
  }
}
