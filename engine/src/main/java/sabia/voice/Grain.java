package sabia.voice;

import java.nio.ShortBuffer;

/**
 * One pulse of the voice, which is laid down once a period. All grains have one phase, so any two
 * can be mixed without cancelling.
 */
public final class Grain {
  public static final int FRAMES = 640;

  private final ShortBuffer samples;
  private final int start;
  private final float scale;
  private final float body;
  private long colour;

  Grain(ShortBuffer samples, int start, float scale, float body) {
    this.samples = samples;
    this.start = start;
    this.scale = scale;
    this.body = body;
  }

  /** Decodes the grain, with an energy of 1. Both arrays are {@link #FRAMES} long. */
  public void read(short[] scratch, float[] into) {
    samples.get(start, scratch);
    for (int i = 0; i < FRAMES; i++) {
      into[i] = scratch[i] * scale;
    }
  }

  /** Its {@link GrainColour}; all grains of a bank with no instances have the same. */
  public long colour() {
    return colour;
  }

  /** Only while the bank is being read. */
  void setColour(long value) {
    colour = value;
  }

  /** The peak of its spectrum where a speaker's fundamental lies, which high notes must keep. */
  public float body() {
    return body;
  }
}
