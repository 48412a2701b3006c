package sabia.synth;

import sabia.style.NotePath;

/**
 * The quick unevenness of a held voice: smooth swings of uneven size and length, with an RMS of 1.
 */
final class Flutter {
  /** What the swings below must be scaled by for that RMS. */
  private static final float SCALE = 1.35f;

  private final SeededRandom random;
  private float from;
  private float to;
  private float progress = 1;
  private float step;

  Flutter(int seed) {
    random = new SeededRandom(seed);
  }

  /** Moves on by a tick, at about the given rate, and returns where it is. */
  float next(float hertz) {
    progress += step;
    if (progress >= 1) {
      from = to;
      // Each swing tends back across the middle, so that the note stays in tune.
      to = -0.5f * from + SCALE * (random.signed() + random.signed() * random.next());
      step = 2 * hertz * Tick.MILLIS / 1000 * (0.6f + random.next());
      progress = 0;
    }
    return from + (to - from) * NotePath.ease(progress);
  }
}
