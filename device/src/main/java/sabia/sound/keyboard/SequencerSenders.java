package sabia.sound.keyboard;

import com.sun.jna.Pointer;
import com.sun.jna.ptr.PointerByReference;
import java.util.Arrays;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Turns the sequencer's events back into bytes, for a keyboard of each sender's own, so that one
 * who leaves takes only its own keys along. One thread feeds it; any may call {@link #has}.
 */
final class SequencerSenders implements AutoCloseable {
  static final int MAX_SENDERS = 64;

  private record Sender(int address, Keyboard keyboard) {}

  // The types of event that tell of ports.
  static final int PORT_EXIT = 64;
  static final int PORT_SUBSCRIBED = 66;
  static final int PORT_UNSUBSCRIBED = 67;

  // The layout of snd_seq_event_t.
  private static final int SOURCE = 12;
  private static final int DESTINATION = 14;
  private static final int DATA = 16;

  /** One event can be a whole parameter: four messages. System exclusive may be left out. */
  private final byte[] bytes = new byte[12];

  private final Supplier<Keyboard> newKeyboard;
  private final int publicPort;

  /** Replaced whole, so that reading it allocates nothing. */
  private volatile Sender[] senders = {};

  private final Pointer decoder;

  /** Set when a port, a connection or a sender has come or gone. */
  volatile boolean changed;

  SequencerSenders(Supplier<Keyboard> newKeyboard, int publicPort) {
    this.newKeyboard = newKeyboard;
    this.publicPort = publicPort;
    PointerByReference made = new PointerByReference();
    SequencerClient.check(AlsaSeq.snd_midi_event_new(0, made));
    decoder = made.getValue();
    // Running status would carry over from one sender to another.
    AlsaSeq.snd_midi_event_no_status(decoder, 1);
  }

  /** For any thread. */
  boolean has(int address) {
    return find(address) != null;
  }

  void receive(Pointer event, long arrivalNanos) {
    int type = event.getByte(0) & 0xFF;
    // The other port hears of everyone's connections.
    boolean ours = (event.getByte(DESTINATION + 1) & 0xFF) == publicPort;
    if (type == PORT_EXIT || (ours && type == PORT_UNSUBSCRIBED)) {
      remove(addressAt(event, DATA));
    } else if (ours && type == PORT_SUBSCRIBED) {
      deliver(addressAt(event, DATA), 0, arrivalNanos);
    } else if (ours) {
      int count = AlsaSeq.snd_midi_event_decode(decoder, bytes, bytes.length, event);
      deliver(addressAt(event, SOURCE), Math.max(0, count), arrivalNanos);
    }
    if (!ours) {
      changed = true;
    }
  }

  void quietUntil(long nowNanos) {
    for (Sender sender : senders) {
      sender.keyboard().quietUntil(nowNanos);
    }
  }

  /** Events were lost, and a release may have been among them. */
  void overran(long nowNanos) {
    changed = true;
    for (Sender sender : senders) {
      sender.keyboard().letGo(nowNanos);
    }
  }

  private void deliver(int address, int count, long arrivalNanos) {
    Keyboard keyboard = find(address);
    if (keyboard == null && senders.length < MAX_SENDERS) {
      keyboard = newKeyboard.get();
      Sender[] more = Arrays.copyOf(senders, senders.length + 1);
      more[senders.length] = new Sender(address, keyboard);
      senders = more;
      changed = true;
    }
    if (keyboard != null) {
      keyboard.receive(bytes, count, arrivalNanos);
    }
  }

  private @Nullable Keyboard find(int address) {
    for (Sender sender : senders) {
      if (sender.address() == address) {
        return sender.keyboard();
      }
    }
    return null;
  }

  private void remove(int address) {
    Keyboard gone = find(address);
    if (gone != null) {
      senders =
          Arrays.stream(senders).filter(other -> other.address() != address).toArray(Sender[]::new);
      changed = true;
      gone.unplug();
    }
  }

  private static int addressAt(Pointer event, int offset) {
    return SequencerPort.address(event.getByte(offset) & 0xFF, event.getByte(offset + 1) & 0xFF);
  }

  @Override
  public void close() {
    for (Sender sender : senders) {
      remove(sender.address());
    }
    AlsaSeq.snd_midi_event_free(decoder);
  }
}
