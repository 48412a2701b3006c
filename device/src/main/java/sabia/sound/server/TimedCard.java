package sabia.sound.server;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.function.LongSupplier;
import sabia.link.SharedMemory;
import sabia.ring.RecordRing;
import sabia.sound.audio.Buffering;
import sabia.sound.audio.NoOutput;
import sabia.sound.audio.Output;
import sabia.synth.Synthesizer;

/**
 * The benchmark's card. It plays by the clock, and puts a record of each period in a ring: when
 * there was room, when the thread woke, when it had written, and how many bytes the thread has
 * allocated; and then the frame at which each event was played, as an int.
 */
public final class TimedCard implements Output {
  /** The output of this name, and then the path of the ring's file. */
  public static final String NAME = "sabia-bench:";

  private static final int RING_BYTES = RecordRing.HEADER_BYTES + (1 << 18);
  private static final int MOST_EVENTS = 64;

  private final Output clock;
  private final RecordRing ring;
  private final LongSupplier allocatedBytes;
  private final int[] eventFrames = new int[MOST_EVENTS];
  private int events;
  private long roomNanos;
  private long wokeNanos;
  private int frame;

  private TimedCard(Output clock, RecordRing ring, LongSupplier allocatedBytes) {
    this.clock = clock;
    this.ring = ring;
    this.allocatedBytes = allocatedBytes;
  }

  static TimedCard of(String name, Buffering buffering) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    // The first call links it, and allocates.
    threads.getCurrentThreadAllocatedBytes();
    return new TimedCard(
        new NoOutput(shapeOf(buffering)),
        ringIn(Path.of(name.substring(NAME.length()))),
        threads::getCurrentThreadAllocatedBytes);
  }

  public static Shape shapeOf(Buffering buffering) {
    int frames = buffering.periodFrames();
    return new Shape(Synthesizer.SAMPLE_RATE, frames, frames * buffering.periods());
  }

  /** The file is empty at first. */
  public static RecordRing ringIn(Path file) {
    return new RecordRing(SharedMemory.mapped(file, RING_BYTES));
  }

  /** An event takes effect at the next frame to be rendered. */
  void played() {
    if (events < MOST_EVENTS) {
      eventFrames[events++] = frame;
    }
  }

  void rendered(int frames) {
    frame += frames;
  }

  @Override
  public Shape shape() {
    return clock.shape();
  }

  @Override
  public void start() {
    clock.start();
  }

  @Override
  public long awaitRoom() {
    roomNanos = clock.awaitRoom();
    wokeNanos = System.nanoTime();
    frame = 0;
    return roomNanos;
  }

  @Override
  public void write(float[] left, float[] right) {
    long nowNanos = System.nanoTime();
    ByteBuffer out = ring.claim(4 * Long.BYTES + events * Integer.BYTES);
    if (out != null) {
      out.putLong(roomNanos).putLong(wokeNanos).putLong(nowNanos);
      out.putLong(allocatedBytes.getAsLong());
      for (int i = 0; i < events; i++) {
        out.putInt(eventFrames[i]);
      }
      ring.commit();
    }
    events = 0;
  }

  @Override
  public long underruns() {
    return 0;
  }

  @Override
  public boolean isLost() {
    return false;
  }

  @Override
  public void close() {}
}
