package sabia.synth;

/** The last stage of the dry voice: a shelf that follows effort, and the level, both ramped. */
final class EffortFilter {
  /** The share of a one-pole low-pass at about 1.4 kHz. */
  private static final float LOW_PASS = 0.17f;

  private static final float KEPT = 1 - LOW_PASS;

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
    // Two frames a turn, so that each state waits for one multiplication and not for two.
    for (int i = 0; i < Tick.FRAMES; i += 2) {
      float even = voice[i];
      float odd = voice[i + 1];
      float between = KEPT * state + LOW_PASS * even;
      state = KEPT * KEPT * state + (KEPT * LOW_PASS * even + LOW_PASS * odd);
      voice[i] =
          (rampedGain + gainStep)
              * (between + (rampedShelf + shelfStep) * (even - between) + noise[i]);
      rampedGain += 2 * gainStep;
      rampedShelf += 2 * shelfStep;
      voice[i + 1] = rampedGain * (state + rampedShelf * (odd - state) + noise[i + 1]);
    }
    low = state;
    lastGain = gain;
    lastShelf = shelf;
  }
}
