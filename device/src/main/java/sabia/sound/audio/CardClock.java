package sabia.sound.audio;

/**
 * Tells when each of a card's periods really ended, from sightings that can only be late: the
 * thread wakes late, and a USB card reports its position once a millisecond. So it follows the
 * earliest sightings, and creeps towards later ones just fast enough for a slow crystal.
 */
final class CardClock {
  /** One part in this many: ten times the error of a poor crystal. */
  private static final int CREEP = 1000;

  private final Output.Shape shape;
  private final long periodNanos;
  private boolean running;
  private long lastNanos;

  CardClock(Output.Shape shape) {
    this.shape = shape;
    periodNanos = shape.nanos(shape.periodFrames());
  }

  /** Forgets the past, as when the card has stopped. */
  void reset() {
    running = false;
  }

  /** Takes one sighting a period: at {@code nowNanos}, so much of the buffer was free. */
  long periodEnded(long nowNanos, int freeFrames) {
    long seen = nowNanos - shape.nanos(freeFrames - shape.periodFrames());
    long expected = lastNanos + periodNanos;
    long lateNanos = seen - expected;
    // Later than the buffer allows: a sound server paused, and reported no underrun.
    boolean slipped = lateNanos > 2 * shape.nanos(shape.bufferFrames());
    lastNanos = running && !slipped ? expected + Math.min(lateNanos, periodNanos / CREEP) : seen;
    running = true;
    return lastNanos;
  }
}
