package sabia.perform.timing;

import sabia.synth.Synthesizer;

/** Times on the performer's clock, which counts frames. */
public final class FrameTimes {
  public static final int PER_MILLI = Synthesizer.SAMPLE_RATE / 1000;

  /** Far enough from the ends of a long for differences not to overflow. */
  public static final long LONG_AGO = Long.MIN_VALUE / 4;

  public static final long NEVER = Long.MAX_VALUE;

  private FrameTimes() {}

  public static long at(double seconds) {
    return Math.round(seconds * Synthesizer.SAMPLE_RATE);
  }
}
