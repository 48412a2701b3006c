package sabia.voice.source;

import sabia.phonetics.Phoneme;

/**
 * Where a sound lies in a recording, in seconds.
 *
 * @param last what it ends as: another than {@code sound} only for a diphthong
 */
public record LabelledPhoneme(Phoneme sound, Phoneme last, double start, double end) {
  public double seconds() {
    return end - start;
  }

  /** Whether it starts where another ends. */
  public boolean follows(LabelledPhoneme other) {
    return Math.abs(start - other.end) < 0.005;
  }
}
