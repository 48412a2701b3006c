package sabia.voice.source;

import org.jspecify.annotations.Nullable;
import sabia.phonetics.Phoneme;

/**
 * A recording from the middle of one sound to the middle of the next.
 *
 * @param boundarySeconds about where the second sound starts
 * @param sustain how the second sound went on, if it is a vowel that was held
 */
public record Diphone(
    Phoneme first,
    Phoneme second,
    MarkedSound recording,
    double boundarySeconds,
    @Nullable MarkedSound sustain) {
  /** A vowel's entry lasts this long, and its sustain starts then. */
  public static final double VOWEL_ENTRY_SECONDS = 0.06;

  /** A sustain has this much more of the recording at each end, for the analysis window. */
  public static final double SUSTAIN_MARGIN_SECONDS = 0.02;

  public Diphone(Phoneme first, Phoneme second, MarkedSound recording, double boundarySeconds) {
    this(first, second, recording, boundarySeconds, null);
  }

  /** The pitch that its vowel, or else its second sound, was sung at. */
  public double key() {
    return recording.keyAt(first.isVowel() && !second.isVowel() ? 0 : recording.seconds());
  }

  double sustainSeconds() {
    return sustain == null ? 0 : sustain.seconds();
  }
}
