package sabia.sound.live;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import sabia.midi.Midi;

/** The rings of all the producers, which the audio thread reads as one queue in time order. */
public final class EventInlets {
  // Replaced whole, and never changed in place.
  private volatile EventInlet[] all = {};

  /** For a keyboard. Any thread but the audio thread may open an inlet. */
  public EventInlet open() {
    return open(0);
  }

  /** For the instrument's own keys or switches. */
  public EventInlet openBuiltIn() {
    return open(Midi.BUILT_IN);
  }

  private synchronized EventInlet open(int mark) {
    for (EventInlet inlet : all) {
      if (inlet.tryTake(mark)) {
        return inlet;
      }
    }
    EventInlet[] more = Arrays.copyOf(all, all.length + 1);
    more[all.length] = new EventInlet();
    all = more;
    return open(mark);
  }

  /** The ring whose first event is the oldest, or null if all are empty. */
  @Nullable EventRing oldest() {
    EventRing oldest = null;
    for (EventInlet inlet : all) {
      EventRing ring = inlet.ring;
      if (!ring.isEmpty()
          && (oldest == null || ring.firstStampNanos() - oldest.firstStampNanos() < 0)) {
        oldest = ring;
      }
    }
    return oldest;
  }

  /** How many events have found their ring full. */
  public long overflows() {
    long sum = 0;
    for (EventInlet inlet : all) {
      sum += inlet.overflows();
    }
    return sum;
  }
}
