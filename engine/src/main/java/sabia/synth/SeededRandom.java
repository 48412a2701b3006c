package sabia.synth;

/** Seeded chance (xorshift), so that the same playing always gives the same sound. */
final class SeededRandom {
  private int state;

  SeededRandom(int seed) {
    state = (seed + 1) * 0x9E3779B9;
  }

  /** From 0 up to, but never, 1. */
  float next() {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 8) * 0x1p-24f;
  }

  /** From -1 to 1. */
  float signed() {
    return 2 * next() - 1;
  }
}
