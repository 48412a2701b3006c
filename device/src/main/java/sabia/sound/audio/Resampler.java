package sabia.sound.audio;

import java.math.BigInteger;
import sabia.synth.Synthesizer;

/**
 * Brings the engine's 48 kHz to a card's rate, with a polyphase windowed sinc. The ratio is kept in
 * whole numbers, so the pitch is exact. It delays the sound by a third of a millisecond.
 */
public final class Resampler {
  private static final int TAPS = 32;

  /** Of the lower Nyquist frequency: the stop band then begins before anything audible aliases. */
  private static final double CUTOFF = 0.92;

  private final int phases;
  private final int step;
  private final int taps;
  private final float[] kernels;
  private final float[] inLeft;
  private final float[] inRight;
  private int phase;

  public Resampler(int rate, int periodFrames) {
    int common =
        BigInteger.valueOf(rate).gcd(BigInteger.valueOf(Synthesizer.SAMPLE_RATE)).intValue();
    phases = rate / common;
    step = Synthesizer.SAMPLE_RATE / common;
    double band = Math.min(1, (double) phases / step);
    taps = 2 * (int) Math.round(TAPS / band / 2);
    kernels = new float[phases * taps];
    for (int p = 0; p < phases; p++) {
      for (int tap = 0; tap < taps; tap++) {
        double frames = tap + 1 - taps / 2.0 - (double) p / phases;
        kernels[p * taps + tap] = (float) (sinc(frames, band * CUTOFF) * blackman(frames / taps));
      }
    }
    inLeft = new float[taps + (int) ((long) periodFrames * step / phases) + 1];
    inRight = new float[inLeft.length];
  }

  /** Asks the source once, for just as much as these frames need. */
  public void render(AudioSource source, float[] left, float[] right, int frames) {
    int needed = (int) ((phase + (long) frames * step) / phases);
    source.render(inLeft, inRight, taps, needed);
    int first = 0;
    for (int i = 0; i < frames; i++) {
      int kernel = phase * taps;
      float sumLeft = 0;
      float sumRight = 0;
      for (int tap = 0; tap < taps; tap++) {
        sumLeft += kernels[kernel + tap] * inLeft[first + tap];
        sumRight += kernels[kernel + tap] * inRight[first + tap];
      }
      left[i] = sumLeft;
      right[i] = sumRight;
      phase += step;
      first += phase / phases;
      phase %= phases;
    }
    System.arraycopy(inLeft, needed, inLeft, 0, taps);
    System.arraycopy(inRight, needed, inRight, 0, taps);
  }

  private static double sinc(double frames, double band) {
    return frames == 0 ? band : Math.sin(Math.PI * band * frames) / (Math.PI * frames);
  }

  /** The position runs from -0.5 to 0.5. */
  private static double blackman(double position) {
    return 0.42 + 0.5 * Math.cos(2 * Math.PI * position) + 0.08 * Math.cos(4 * Math.PI * position);
  }
}
