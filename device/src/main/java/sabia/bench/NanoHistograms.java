package sabia.bench;

import java.util.concurrent.locks.LockSupport;
import org.HdrHistogram.Histogram;

/** Durations, and histograms of them that never allocate. */
final class NanoHistograms {
  static final long MILLI = 1_000_000;
  static final long SECOND = 1000 * MILLI;

  private static final long LONGEST = 60 * SECOND;

  private NanoHistograms() {}

  static Histogram histogram() {
    return new Histogram(LONGEST, 3);
  }

  static void record(Histogram histogram, long nanos) {
    histogram.recordValue(Math.max(0, Math.min(LONGEST, nanos)));
  }

  static void sleepUntil(long dueNanos) {
    for (long now = System.nanoTime(); dueNanos - now > 0; now = System.nanoTime()) {
      LockSupport.parkNanos(dueNanos - now);
    }
  }
}
