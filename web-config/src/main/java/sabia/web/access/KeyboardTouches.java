package sabia.web.access;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.function.IntConsumer;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import sabia.midi.Midi;
import sabia.web.instrument.KeyboardLearner;

/** What was last touched on the real keyboards. Their threads write here, and never wait. */
public final class KeyboardTouches implements IntConsumer {
  private static final int KEPT = 16;

  /** A key that went down. */
  record Key(int number, long atMillis) {}

  /** The last key or switch, as the settings name it, and how many there have been. */
  record Last(long count, @Nullable String touched) {}

  private final LongSupplier clockMillis;
  private final AtomicLongArray keys = new AtomicLongArray(KEPT);
  private final AtomicLong keyCount = new AtomicLong();
  private final AtomicLong touchCount = new AtomicLong();
  private final KeyboardLearner learner = new KeyboardLearner();
  private volatile int lastMessage;

  public KeyboardTouches(LongSupplier clockMillis) {
    this.clockMillis = clockMillis;
  }

  @Override
  public void accept(int message) {
    learner.accept(message);
    boolean key = Midi.kind(message) == Midi.NOTE_ON;
    if (key) {
      int slot = (int) (keyCount.getAndIncrement() % KEPT);
      keys.set(slot, clockMillis.getAsLong() << 8 | Midi.data1(message));
    }
    if (key
        || (Midi.kind(message) == Midi.CONTROL_CHANGE
            && Midi.data1(message) < Midi.ALL_SOUND_OFF
            && Midi.data2(message) >= Midi.SWITCH_ON)) {
      lastMessage = message;
      touchCount.incrementAndGet();
    }
  }

  public KeyboardLearner learner() {
    return learner;
  }

  long keyCount() {
    return keyCount.get();
  }

  /** At most so many, oldest first. */
  List<Key> lastKeys(int wanted) {
    long count = keyCount.get();
    List<Key> last = new ArrayList<>();
    for (long i = Math.max(0, count - wanted); i < count; i++) {
      long entry = keys.get((int) (i % KEPT));
      last.add(new Key((int) (entry & 0x7F), entry >> 8));
    }
    return last;
  }

  public Last last() {
    long count = touchCount.get();
    int message = lastMessage;
    String source = Midi.kind(message) == Midi.NOTE_ON ? "key " : "controller ";
    return new Last(count, count == 0 ? null : source + Midi.data1(message));
  }
}
