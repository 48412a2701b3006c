package sabia.sound.keyboard;

import java.util.function.IntConsumer;
import sabia.midi.MidiParser;
import sabia.sound.live.EventInlet;

/** One source of MIDI bytes: passes its messages on, and lets its keys go when it vanishes. */
final class Keyboard {
  /** How often a quiet port is looked at. */
  static final int WATCH_MILLIS = 20;

  /** A sender may leave 300 ms between messages, and MIDI has a receiver allow it a tenth more. */
  private static final long SENSING_NANOS = 330_000_000;

  // Continue lies between them.
  private static final int START = 0xFA;
  private static final int STOP = 0xFC;

  private final EventInlet inlet;
  private final IntConsumer listener;
  private final KeyboardState held = new KeyboardState();
  private final MidiParser parser = new MidiParser();
  private boolean unplugged;
  private long lastNanos;

  Keyboard(EventInlet inlet, IntConsumer listener) {
    this.listener = listener;
    this.inlet = inlet;
  }

  synchronized void receive(byte[] bytes, int count, long arrivalNanos) {
    lastNanos = arrivalNanos;
    for (int i = 0; i < count && !unplugged; i++) {
      int status = bytes[i] & 0xFF;
      if (status >= START && status <= STOP) {
        inlet.send(arrivalNanos, status);
      }
      int message = parser.feed(bytes[i]);
      if (message != MidiParser.NONE) {
        held.follow(message);
        inlet.send(arrivalNanos, message);
        listener.accept(message);
      }
    }
  }

  /** Tells that nothing has come since the last bytes. A pulled DIN cable shows in no other way. */
  synchronized void quietUntil(long nowNanos) {
    if (parser.isSensing() && nowNanos - lastNanos > SENSING_NANOS) {
      letGo(nowNanos);
    }
  }

  synchronized void unplug() {
    if (!unplugged) {
      unplugged = true;
      long nowNanos = System.nanoTime();
      letGo(nowNanos);
      held.endZones(message -> inlet.send(nowNanos, message));
      inlet.close();
    }
  }

  synchronized void letGo(long nowNanos) {
    parser.reset();
    held.letGo(message -> inlet.send(nowNanos, message));
  }
}
