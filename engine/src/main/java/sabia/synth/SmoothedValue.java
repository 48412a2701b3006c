package sabia.synth;

/** A value that follows its target exponentially, one tick at a time, and then rests on it. */
final class SmoothedValue {
  private static final float CLOSE_ENOUGH = 1e-4f;

  private final float share;
  private float target;
  private float value;

  SmoothedValue(float timeConstantMillis, float initial) {
    share = 1 - (float) Math.exp(-Tick.MILLIS / timeConstantMillis);
    target = initial;
    value = initial;
  }

  void aim(float newTarget) {
    target = newTarget;
  }

  void settle() {
    value = target;
  }

  void tick() {
    float gap = target - value;
    value = Math.abs(gap) < CLOSE_ENOUGH ? target : value + share * gap;
  }

  float value() {
    return value;
  }
}
