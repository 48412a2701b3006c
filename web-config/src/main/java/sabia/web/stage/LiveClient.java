package sabia.web.stage;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.BitSet;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.jetty.websocket.api.Callback;
import org.eclipse.jetty.websocket.api.Session;
import sabia.midi.Midi;
import sabia.web.http.Json;
import sabia.web.http.JsonFields;
import sabia.web.http.RequestRefusal;
import sabia.web.instrument.InstrumentApi;

/** One page on the live channel. Sending never waits, and a slow page just misses what is stale. */
final class LiveClient {
  static final int MAX_MESSAGES_PER_SECOND = 200;
  private static final int MAX_SOUNDS_UNSENT = 16;
  private static final long SECOND_NANOS = TimeUnit.SECONDS.toNanos(1);
  private static final long HEARTBEAT_NANOS = 2 * SECOND_NANOS;
  private static final long SILENCE_NANOS = 8 * SECOND_NANOS;

  private final Session session;
  private final String caller;
  private final InstrumentApi stage;
  private final AtomicInteger statusesUnsent = new AtomicInteger();
  private final AtomicInteger soundsUnsent = new AtomicInteger();
  private volatile long heardAtNanos = System.nanoTime();
  private volatile boolean listening;

  // Of the thread that sends.
  private String sent = "";
  private long sentAtNanos;

  // Guarded by this.
  private final BitSet held = new BitSet();
  private int channel;
  private long secondStartNanos = System.nanoTime();
  private int messagesThisSecond;
  private boolean gone;

  LiveClient(Session session, String caller, InstrumentApi stage) {
    this.session = session;
    this.caller = caller;
    this.stage = stage;
  }

  String caller() {
    return caller;
  }

  boolean isListening() {
    return listening;
  }

  /** A phone that walks out of range says no goodbye. */
  boolean isLost() {
    return System.nanoTime() - heardAtNanos > SILENCE_NANOS || !session.isOpen();
  }

  void show(String status) {
    long now = System.nanoTime();
    if (statusesUnsent.get() == 0
        && (!status.equals(sent) || now - sentAtNanos > HEARTBEAT_NANOS)) {
      sent = status;
      sentAtNanos = now;
      session.sendText(status, counted(statusesUnsent));
    }
  }

  void sound(ByteBuffer samples) {
    if (listening && soundsUnsent.get() < MAX_SOUNDS_UNSENT) {
      session.sendBinary(samples.duplicate(), counted(soundsUnsent));
    }
  }

  /** Throws a {@link RequestRefusal} at nonsense or a flood. */
  synchronized void receive(String message) {
    heardAtNanos = System.nanoTime();
    if (heardAtNanos - secondStartNanos > SECOND_NANOS) {
      secondStartNanos = heardAtNanos;
      messagesThisSecond = 0;
    }
    if (++messagesThisSecond > MAX_MESSAGES_PER_SECOND) {
      throw RequestRefusal.bad("That is over " + MAX_MESSAGES_PER_SECOND + " messages a second.");
    }
    JsonFields fields = Json.parse(message.getBytes(UTF_8));
    if (fields.has("listen")) {
      listening = fields.flag("listen");
    }
    if (fields.has("key") && !gone) {
      key(fields.whole("key", 0, 127), fields.whole("velocity", 0, 127));
    }
  }

  /** Lifts whatever it held. */
  synchronized void leave() {
    gone = true;
    for (int key = held.nextSetBit(0); key >= 0; key = held.nextSetBit(key + 1)) {
      key(key, 0);
    }
  }

  void disconnect() {
    leave();
    session.disconnect();
  }

  /** The page's keys sing on the channel last played, so with the voice that the page shows. */
  private void key(int key, int velocity) {
    if (velocity > 0 && held.isEmpty()) {
      channel = stage.instrument().position().slot();
    }
    if (velocity > 0 || held.get(key)) {
      held.set(key, velocity > 0);
      stage.play(Midi.pack((velocity > 0 ? Midi.NOTE_ON : Midi.NOTE_OFF) | channel, key, velocity));
    }
  }

  private static Callback counted(AtomicInteger unsent) {
    unsent.incrementAndGet();
    return Callback.from(unsent::decrementAndGet, failure -> unsent.decrementAndGet());
  }
}
