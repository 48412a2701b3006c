package sabia.sound.live;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import sabia.midi.Midi;
import sabia.perform.control.Action;

/** One producer's way to the audio thread. One thread at a time may send. */
public final class EventInlet implements AutoCloseable {
  /** A second of all that a MIDI cable can carry. */
  static final int CAPACITY = 1024;

  private static final long RETRY_NANOS = 250_000;
  private static final Action[] ACTIONS = Action.values();

  final EventRing ring = new EventRing(CAPACITY);
  private final AtomicBoolean taken = new AtomicBoolean();
  private final AtomicLong overflows = new AtomicLong();

  private volatile int mark;

  EventInlet() {}

  /**
   * Sends a packed MIDI message. When the ring is full, a note-on is dropped, since it could only
   * be late. Any other message waits for room, unless the thread is interrupted: a lost note-off,
   * pedal or bend would be heard until the next one.
   *
   * @param arrivalNanos by {@link System#nanoTime}
   */
  public void send(long arrivalNanos, int message) {
    queue(arrivalNanos, message | mark);
  }

  /** Sends an action, which keeps its turn among the keys and is never dropped. */
  public void send(long arrivalNanos, Action action) {
    queue(arrivalNanos, eventOf(action));
  }

  /** Sends what another process says is a channel message, or {@link #eventOf} an action. */
  public void sendIfValid(long arrivalNanos, int event) {
    int status = event & 0xFF;
    if (status == 0 && event >>> 8 < ACTIONS.length) {
      queue(arrivalNanos, event);
    } else if (status >= Midi.NOTE_OFF && status < 0xF0) {
      send(arrivalNanos, Midi.pack(status, Midi.data1(event) & 0x7F, Midi.data2(event) & 0x7F));
    }
  }

  /** No MIDI message has a status of 0. */
  public static int eventOf(Action action) {
    return action.ordinal() << 8;
  }

  private void queue(long arrivalNanos, int message) {
    if (ring.offer(arrivalNanos, message)) {
      return;
    }
    overflows.incrementAndGet();
    if (Midi.kind(message) == Midi.NOTE_ON) {
      return;
    }
    while (!ring.offer(arrivalNanos, message) && !Thread.currentThread().isInterrupted()) {
      LockSupport.parkNanos(RETRY_NANOS);
    }
  }

  /** The action that an event from a ring stands for, or null if it is a MIDI message. */
  public static @Nullable Action actionOf(int event) {
    return (event & 0xFF) == 0 ? ACTIONS[event >> 8] : null;
  }

  /** Gives the inlet back, for the next producer. What was sent is still played. */
  @Override
  public void close() {
    taken.set(false);
  }

  /** The new producer's messages all get this mark. */
  boolean tryTake(int newMark) {
    boolean free = taken.compareAndSet(false, true);
    if (free) {
      mark = newMark;
    }
    return free;
  }

  long overflows() {
    return overflows.get();
  }
}
