package sabia.live;

import java.util.ArrayList;
import java.util.List;

/** Stands where the audio thread would, and keeps what comes through the rings. */
public final class RingCollector {
  public final EventInlets inlets = new EventInlets();
  private final List<String> messages = new ArrayList<>();

  /** All that has come so far, each as in {@code "90 3C 64"}. */
  public List<String> messages() {
    for (EventRing ring = inlets.oldest(); ring != null; ring = inlets.oldest()) {
      int message = ring.take();
      messages.add("%02X %02X %02X".formatted(message & 0xFF, message >> 8 & 0xFF, message >> 16));
    }
    return messages;
  }

  public long overflows() {
    return inlets.overflows();
  }
}
