package sabia.voice;

import java.nio.ShortBuffer;

/**
 * A stretch of recording in two streams: its voice as grains, spread evenly from its first frame to
 * its last, and its noise as a waveform. Reading allocates nothing.
 */
public final class Piece {
  /** Noise goes on for this long past a piece's end, so that a reader can fade it out. */
  public static final int NOISE_TAIL_FRAMES = 128;

  /** Where the noise lies among the bank's samples, and what one step of them is worth. */
  record NoiseStream(ShortBuffer samples, int start, float scale) {}

  private final int lengthFrames;
  private final Grain[] grains;
  private final float[] levels;
  private final NoiseStream noise;

  Piece(int lengthFrames, Grain[] grains, float[] levels, NoiseStream noise) {
    this.lengthFrames = lengthFrames;
    this.grains = grains;
    this.levels = levels;
    this.noise = noise;
  }

  public int lengthFrames() {
    return lengthFrames;
  }

  /** At least 1. */
  public int grainCount() {
    return grains.length;
  }

  public Grain grain(int index) {
    return grains[index];
  }

  /** The voice's RMS amplitude at a grain, where an open vowel is 1 and no voice is 0. */
  public float level(int index) {
    return levels[index];
  }

  /** Turns what {@link #readNoise} gives into the units of {@link #level}; 0 for no noise. */
  public float noiseScale() {
    return noise.scale();
  }

  /** Fills the array, which may reach into the tail. Only for a piece that has noise. */
  public void readNoise(int fromFrame, short[] into) {
    noise.samples().get(noise.start() + fromFrame, into);
  }
}
