package sabia.sound.live;

import java.util.concurrent.atomic.AtomicLong;

/** A fixed-size, lock-free queue of stamped messages, for one writer thread and one reader. */
final class EventRing {
  private final long[] stamps;
  private final int[] messages;
  private final int mask;

  // Each count has one writer, and its release store publishes the slots before it.
  private final AtomicLong written = new AtomicLong();
  private final AtomicLong read = new AtomicLong();

  EventRing(int capacity) {
    if (Integer.bitCount(capacity) != 1) {
      throw new IllegalArgumentException(capacity + " is not a power of two");
    }
    stamps = new long[capacity];
    messages = new int[capacity];
    mask = capacity - 1;
  }

  /** For the writer. False if the ring is full. */
  boolean offer(long stampNanos, int message) {
    long count = written.getPlain();
    if (count - read.getAcquire() > mask) {
      return false;
    }
    stamps[(int) count & mask] = stampNanos;
    messages[(int) count & mask] = message;
    written.setRelease(count + 1);
    return true;
  }

  /** For the reader, who must see false before calling either of the methods below. */
  boolean isEmpty() {
    return read.getPlain() == written.getAcquire();
  }

  long firstStampNanos() {
    return stamps[(int) read.getPlain() & mask];
  }

  int take() {
    long count = read.getPlain();
    int message = messages[(int) count & mask];
    read.setRelease(count + 1);
    return message;
  }
}
