package sabia.synth;

/** The last stage of the dry voice: a shelf that follows effort, and the level, both ramped. */
final class EffortFilter {
  /** The share of a one-pole low-pass at about 1.4 kHz. */
  private static final float LOW_PASS = 0.17f;

  /** The shelf spans this much each way. */
  static final float FULL_DECIBELS = 8;

  private static final double NEPERS_AT_FULL_EFFORT = FULL_DECIBELS * Math.log(10) / 20;

  private float low;
  private float lastGain;
  private float lastShelf;
  private float effortOfShelf;
  private float shelf = 1;

  /** Shapes a tick of pulses in place, and adds the noise, which effort does not colour. */
  void apply(float[] voice, float[] noise, float effort, float gain, boolean afresh) {
    if (effort != effortOfShelf) {
      effortOfShelf = effort;
      shelf = (float) Math.exp(NEPERS_AT_FULL_EFFORT * effort);
    }
    if (afresh) {
      low = 0;
      lastGain = gain;
      lastShelf = shelf;
    }
    float state = Math.abs(low) < 1e-12f ? 0 : low; // Denormal numbers are slow.
    float rampedGain = lastGain;
    float rampedShelf = lastShelf;
    float gainStep = (gain - lastGain) / Tick.FRAMES;
    float shelfStep = (shelf - lastShelf) / Tick.FRAMES;
    for (int i = 0; i < Tick.FRAMES; i++) {
      state = (1 - LOW_PASS) * state + LOW_PASS * voice[i];
      rampedGain += gainStep;
      rampedShelf += shelfStep;
      voice[i] = rampedGain * (state + rampedShelf * (voice[i] - state) + noise[i]);
    }
    low = state;
    lastGain = gain;
    lastShelf = shelf;
  }
}
