package sabia.threads;

import java.util.concurrent.locks.LockSupport;

/**
 * Keeps a real-time thread from starving the machine when its waits stop putting it to sleep: a
 * port floods, or the processor cannot keep up. One thread uses it, and it allocates nothing.
 */
public final class StarvationGuard {
  private static final long SHORTEST_SLEEP_NANOS = 50_000;
  private static final long LONGEST_RUN_NANOS = 20_000_000;
  private static final long BREATH_NANOS = 5_000_000;

  private long awakeSinceNanos = System.nanoTime();

  /** Takes the start and end of each wait, and returns whether it had to add a rest. */
  public boolean waited(long fromNanos, long toNanos) {
    if (toNanos - fromNanos >= SHORTEST_SLEEP_NANOS) {
      awakeSinceNanos = toNanos;
    }
    if (toNanos - awakeSinceNanos < LONGEST_RUN_NANOS) {
      return false;
    }
    rest();
    awakeSinceNanos = toNanos + BREATH_NANOS;
    return true;
  }

  public static void rest() {
    LockSupport.parkNanos(BREATH_NANOS);
  }
}
