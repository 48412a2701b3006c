package sabia.sound.audio;

import java.util.concurrent.locks.LockSupport;

/**
 * Paces an output that has no clock of its own. After a stall it catches up, so that the sound
 * keeps to the wall clock's timeline.
 */
final class OutputPacer {
  private static final long LONGEST_CATCH_UP_NANOS = 2_000_000_000L;

  private final Output.Shape shape;
  private long startNanos;
  private long frames;

  OutputPacer(Output.Shape shape) {
    this.shape = shape;
  }

  void start() {
    startNanos = System.nanoTime();
    frames = 0;
  }

  /** Waits for the end of the next period, and returns when that was. */
  long await() {
    frames += shape.periodFrames();
    long due = startNanos + shape.nanos(frames);
    long now = System.nanoTime();
    if (now - due > LONGEST_CATCH_UP_NANOS) {
      start();
      return startNanos;
    }
    for (; due - now > 0; now = System.nanoTime()) {
      LockSupport.parkNanos(due - now);
    }
    return due;
  }
}
