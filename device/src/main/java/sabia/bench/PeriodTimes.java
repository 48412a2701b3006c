package sabia.bench;

import java.nio.ByteBuffer;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.HdrHistogram.Histogram;
import sabia.ring.RecordRing;
import sabia.sound.audio.Output;

/** Sums up the records of a {@link sabia.sound.server.TimedCard}. One thread reads them. */
final class PeriodTimes {
  /** From waking to having written. */
  final Histogram renderNanos = NanoHistograms.histogram();

  /** From there being room to having written. */
  final Histogram neededNanos = NanoHistograms.histogram();

  /** From an event's bytes being due in to its frame being due out. */
  final Histogram latencyNanos = NanoHistograms.histogram();

  final Output.Shape shape;
  long missed;

  /** By the audio thread, since the first period that counted. */
  long allocatedBytes;

  private final long startNanos;
  private final long endNanos;
  private final Queue<Long> sentNanos = new ConcurrentLinkedQueue<>();
  private long firstAllocated = -1;

  /** Only the periods between two times count. */
  PeriodTimes(Output.Shape shape, long startNanos, long endNanos) {
    this.shape = shape;
    this.startNanos = startNanos;
    this.endNanos = endNanos;
  }

  /** How long the card plays on after it has made room for a period. */
  static long slackNanos(Output.Shape shape) {
    return shape.nanos(shape.bufferFrames() - shape.periodFrames());
  }

  /** For the thread that plays, just before each message. */
  void sending(long dueNanos) {
    sentNanos.add(dueNanos);
  }

  boolean awaitsMessage() {
    return !sentNanos.isEmpty();
  }

  void read(RecordRing ring) {
    for (ByteBuffer in = ring.peek(); in != null; in = ring.peek()) {
      add(in);
      ring.release();
    }
  }

  void add(ByteBuffer period) {
    long roomNanos = period.getLong();
    long wokeNanos = period.getLong();
    long writtenNanos = period.getLong();
    long allocated = period.getLong();
    // A period that is late goes out when it is written.
    long outNanos = Math.max(roomNanos + slackNanos(shape), writtenNanos);
    while (period.hasRemaining() && !sentNanos.isEmpty()) {
      long dueNanos = outNanos + shape.nanos(period.getInt());
      NanoHistograms.record(latencyNanos, dueNanos - sentNanos.remove());
    }
    if (roomNanos - startNanos >= 0 && roomNanos - endNanos < 0) {
      NanoHistograms.record(renderNanos, writtenNanos - wokeNanos);
      NanoHistograms.record(neededNanos, writtenNanos - roomNanos);
      missed += writtenNanos - roomNanos > slackNanos(shape) ? 1 : 0;
      firstAllocated = firstAllocated < 0 ? allocated : firstAllocated;
      allocatedBytes = allocated - firstAllocated;
    }
  }
}
