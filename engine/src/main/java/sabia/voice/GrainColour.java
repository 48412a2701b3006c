package sabia.voice;

/** A grain's spectrum in brief, for judging joins: eight signed bytes, in quarters of a decibel. */
public final class GrainColour {
  public static final int TERMS = Long.BYTES;

  private static final float STEPS_PER_DECIBEL = 4;

  private GrainColour() {}

  /** Takes {@link #TERMS} cosine terms of the spectrum, whose norm is an RMS in decibels. */
  public static long of(double[] terms) {
    long colour = 0;
    for (int i = 0; i < TERMS; i++) {
      long steps = Math.max(-127, Math.min(127, Math.round(terms[i] * STEPS_PER_DECIBEL)));
      colour |= (steps & 0xFF) << (8 * i);
    }
    return colour;
  }

  /** In decibels. */
  public static float distance(long a, long b) {
    int sum = 0;
    for (int shift = 0; shift < Long.SIZE; shift += 8) {
      int apart = (byte) (a >> shift) - (byte) (b >> shift);
      sum += apart * apart;
    }
    return (float) Math.sqrt(sum) / STEPS_PER_DECIBEL;
  }
}
