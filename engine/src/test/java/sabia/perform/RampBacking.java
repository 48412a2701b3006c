package sabia.perform;

import sabia.perform.mix.Backing;

/** A backing whose left channel tells its frame. The right is the left, negated. */
public record RampBacking(long frames) implements Backing {
  public static float at(long frame) {
    return 0.1f + frame * 1e-6f;
  }

  @Override
  public void read(long frame, float[] left, float[] right, int count) {
    for (int i = 0; i < count; i++) {
      left[i] = frame + i < frames ? at(frame + i) : 0;
      right[i] = -left[i];
    }
  }
}
