package sabia.voice.record;

import sabia.SabiaException;
import sabia.audiofile.MonoSound;

/** The MIDI keys that a singer reached, and the two at which they should record. */
public record SingingRange(int lowestKey, int highestKey, int lowKey, int highKey) {
  /** The keys that a script may be on: E2 to G5. */
  public static final int LOWEST_KEY = 40;

  public static final int HIGHEST_KEY = 79;

  /** The ends of a slide creak or crack. */
  private static final double END_SHARE = 0.05;

  /** The keys are a third to a fifth apart: further, and they sound like two singers. */
  private static final int LEAST_APART = 3;

  private static final int MOST_APART = 7;

  /** Takes a slide or a scale, from the lowest easy note to the highest. */
  public static SingingRange of(MonoSound sound) {
    TakeMeasures measures = new TakeMeasures(sound);
    if (measures.isSilent()) {
      throw new SabiaException(
          "No singing was heard; check the microphone, and sing nearer to it.");
    }
    int lowest = (int) Math.round(measures.key(END_SHARE));
    int highest = (int) Math.round(measures.key(1 - END_SHARE));
    int apart = Math.max(LEAST_APART, Math.min(MOST_APART, (highest - lowest) * 2 / 5));
    // Below the middle, since ten minutes tire the top of a voice first.
    int low = (int) Math.round(lowest + 0.45 * (highest - lowest) - apart / 2.0);
    low = Math.max(LOWEST_KEY, Math.min(HIGHEST_KEY - apart, low));
    return new SingingRange(lowest, highest, low, low + apart);
  }
}
