package sabia.sound.live;

import java.util.ArrayList;
import java.util.List;
import sabia.midi.Midi;

/** Stands where the audio thread would, and keeps what comes through the rings. */
public final class RingCollector {
  public final EventInlets inlets = new EventInlets();
  private final List<String> messages = new ArrayList<>();

  /** All that has come so far, each as in {@code "90 3C 64"}. */
  public List<String> messages() {
    for (EventRing ring = inlets.oldest(); ring != null; ring = inlets.oldest()) {
      int message = ring.take();
      String bytes =
          "%02X %02X %02X".formatted(message & 0xFF, Midi.data1(message), Midi.data2(message));
      messages.add(bytes + (Midi.isWithdrawn(message) ? " withdrawn" : ""));
    }
    return messages;
  }

  public long overflows() {
    return inlets.overflows();
  }
}
