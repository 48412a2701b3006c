package sabia.bench;

import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongSupplier;
import org.HdrHistogram.Histogram;
import sabia.host.stage.ProbedOutput;
import sabia.sound.audio.NoOutput;
import sabia.sound.audio.Output;

/**
 * A card that plays by the clock, and times each period and each event. Its histograms may be read
 * once the audio thread has ended.
 */
final class TimedCard implements ProbedOutput {
  private static final int MOST_EVENTS_IN_FLIGHT = 4096;

  /** From waking to having written. */
  final Histogram renderNanos = NanoHistograms.histogram();

  /** From there being room to having written. */
  final Histogram neededNanos = NanoHistograms.histogram();

  /** From an event's bytes being due in to its frame being due out. */
  final Histogram latencyNanos = NanoHistograms.histogram();

  private final Shape shape;
  private final Runnable startClock;
  private final LongSupplier awaitClock;
  private final long slackNanos;
  private final long[] sentNanos = new long[MOST_EVENTS_IN_FLIGHT];
  private final int[] frameOf = new int[MOST_EVENTS_IN_FLIGHT];
  private final AtomicLong sent = new AtomicLong();
  private final AtomicLong timed = new AtomicLong();
  private final AtomicLong missed = new AtomicLong();
  private volatile boolean counting;
  private volatile long threadId;
  private long played;
  private long roomNanos;
  private long wokeNanos;
  private int frame;

  TimedCard(Shape shape, Runnable startClock, LongSupplier awaitClock) {
    this.shape = shape;
    this.startClock = startClock;
    this.awaitClock = awaitClock;
    slackNanos = slackNanos(shape);
  }

  static TimedCard of(Shape shape) {
    Output clock = new NoOutput(shape);
    return new TimedCard(shape, clock::start, clock::awaitRoom);
  }

  /** How long the card plays on after it has made room for a period. */
  static long slackNanos(Shape shape) {
    return shape.nanos(shape.bufferFrames() - shape.periodFrames());
  }

  /** For the one thread that plays, just before each message. */
  void sending(long dueNanos) {
    sentNanos[index(sent.get())] = dueNanos;
    sent.incrementAndGet();
  }

  void count(boolean on) {
    counting = on;
  }

  /** Returns once every message that was sent has been timed, or the wait is plainly in vain. */
  void awaitLastMessage() {
    long limitNanos = System.nanoTime() + 10 * NanoHistograms.SECOND;
    while (timed.get() < sent.get() && System.nanoTime() - limitNanos < 0) {
      NanoHistograms.sleepUntil(System.nanoTime() + NanoHistograms.MILLI);
    }
  }

  long missed() {
    return missed.get();
  }

  /** The audio thread's, or 0 until it plays here. */
  long threadId() {
    return threadId;
  }

  @Override
  public Shape shape() {
    return shape;
  }

  @Override
  @SuppressWarnings("deprecation") // Its successor came with Java 19.
  public void start() {
    startClock.run();
    threadId = Thread.currentThread().getId();
  }

  @Override
  public long awaitRoom() {
    roomNanos = awaitClock.getAsLong();
    wokeNanos = System.nanoTime();
    frame = 0;
    return roomNanos;
  }

  @Override
  public void played(int event) {
    if (played < sent.get()) {
      frameOf[index(played++)] = frame;
    }
  }

  @Override
  public void rendered(int frames) {
    frame += frames;
  }

  @Override
  public void write(float[] left, float[] right) {
    long nowNanos = System.nanoTime();
    // A period that is late goes out when it is written.
    long outNanos = Math.max(roomNanos + slackNanos, nowNanos);
    while (timed.get() < played) {
      int event = index(timed.getAndIncrement());
      long dueNanos = outNanos + shape().nanos(frameOf[event]);
      NanoHistograms.record(latencyNanos, dueNanos - sentNanos[event]);
    }
    if (counting) {
      NanoHistograms.record(renderNanos, nowNanos - wokeNanos);
      NanoHistograms.record(neededNanos, nowNanos - roomNanos);
      missed.addAndGet(nowNanos - roomNanos > slackNanos ? 1 : 0);
    }
  }

  private static int index(long count) {
    return (int) (count % MOST_EVENTS_IN_FLIGHT);
  }

  @Override
  public long underruns() {
    return missed();
  }

  @Override
  public boolean canGrow() {
    return false;
  }

  @Override
  public boolean isLost() {
    return false;
  }

  @Override
  public void close() {}
}
