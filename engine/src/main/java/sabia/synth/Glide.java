package sabia.synth;

import sabia.style.NotePath;

/** A singer's plain way from one key to the next: an S-curve, which may wait before it starts. */
final class Glide {
  private float from;
  private float to;
  private float lengthMillis = 1;
  private float elapsedMillis;

  void jump(float key) {
    from = key;
    to = key;
  }

  void start(float key, float delayMillis, float millis) {
    from = key();
    to = key;
    lengthMillis = Math.max(millis, Tick.MILLIS);
    elapsedMillis = -delayMillis;
  }

  void tick() {
    elapsedMillis = Math.min(elapsedMillis + Tick.MILLIS, lengthMillis);
  }

  float key() {
    return from + (to - from) * NotePath.ease(elapsedMillis / lengthMillis);
  }
}
