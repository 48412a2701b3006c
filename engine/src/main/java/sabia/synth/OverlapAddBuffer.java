package sabia.synth;

import java.util.Arrays;

/** Where pulses overlap and add. It runs ahead of the output by the length of a pulse. */
final class OverlapAddBuffer {
  private static final int CAPACITY = 4096;
  private static final int REACH = Pulse.FRAMES + Tick.FRAMES;

  private final float[] samples = new float[CAPACITY];

  /** {@link VectorMath} works from index 0, and copying there costs less than a scalar loop. */
  private final float[] window = new float[Pulse.FRAMES];

  private final float[][] taps = new float[4][Pulse.FRAMES];
  private int now;
  private int end;

  /** Adds a pulse through a filter of four taps, from so many frames into this tick. */
  void addFiltered(float[] pulse, int delayFrames, float w0, float w1, float w2, float w3) {
    taps[0] = pulse;
    for (int late = 1; late < taps.length; late++) {
      System.arraycopy(pulse, 0, taps[late], late, Pulse.FRAMES - late);
    }
    System.arraycopy(samples, now + delayFrames, window, 0, Pulse.FRAMES);
    VectorMath.addTaps(window, taps, w0, w1, w2, w3);
    System.arraycopy(window, 0, samples, now + delayFrames, Pulse.FRAMES);
    end = now + REACH;
  }

  /** Adds a sound that ends within this tick's pulses. */
  void add(float[] sound, int delayFrames, float weight) {
    System.arraycopy(samples, now + delayFrames, window, 0, sound.length);
    VectorMath.addScaled(window, sound, weight, sound.length);
    System.arraycopy(window, 0, samples, now + delayFrames, sound.length);
  }

  /** Hands over this tick's samples, and moves to the next. */
  void take(float[] out) {
    System.arraycopy(samples, now, out, 0, Tick.FRAMES);
    now += Tick.FRAMES;
    if (now + REACH > CAPACITY) {
      System.arraycopy(samples, now, samples, 0, CAPACITY - now);
      Arrays.fill(samples, CAPACITY - now, CAPACITY, 0);
      end = Math.max(0, end - now);
      now = 0;
    }
  }

  boolean isEmpty() {
    return end <= now;
  }

  void clear() {
    Arrays.fill(samples, 0);
    now = 0;
    end = 0;
  }
}
