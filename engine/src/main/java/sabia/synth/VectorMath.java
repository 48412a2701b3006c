package sabia.synth;

/**
 * The loops that most of the voice's time is spent in. The sound process gives these alone to the
 * optimising compiler, which makes vector code of them. For that, each reads and writes all its
 * arrays at one index, from 0; and none has a branch that could send it back to the interpreter.
 */
public final class VectorMath {
  /** Enough for both compilers in turn, with the thresholds of {@code config/sound.options}. */
  private static final int WARM_UP_CALLS = 400;

  private VectorMath() {}

  /** Has the loops compiled, for arrays as long as those that they will meet. */
  public static void warmUp() {
    float[] out = new float[Pulse.FRAMES];
    float[] in = new float[Pulse.FRAMES];
    float[][] taps = {in, in, in, in};
    for (int call = 0; call < WARM_UP_CALLS; call++) {
      scale(out, in, 1);
      addScaled(out, in, 1, PulseBreath.FRAMES);
      addTaps(out, taps, 1, 1, 1, 1);
      multiply(out, in);
    }
  }

  static void scale(float[] out, float[] in, float weight) {
    for (int i = 0; i < in.length; i++) {
      out[i] = weight * in[i];
    }
  }

  static void addScaled(float[] out, float[] in, float weight, int length) {
    for (int i = 0; i < length; i++) {
      out[i] += weight * in[i];
    }
  }

  static void addTaps(float[] out, float[][] taps, float w0, float w1, float w2, float w3) {
    float[] a = taps[0];
    float[] b = taps[1];
    float[] c = taps[2];
    float[] d = taps[3];
    for (int i = 0; i < a.length; i++) {
      out[i] += (w0 * a[i] + w1 * b[i]) + (w2 * c[i] + w3 * d[i]);
    }
  }

  static void multiply(float[] out, float[] by) {
    for (int i = 0; i < by.length; i++) {
      out[i] *= by[i];
    }
  }
}
