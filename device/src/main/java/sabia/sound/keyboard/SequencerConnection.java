package sabia.sound.keyboard;

import com.sun.jna.Memory;
import com.sun.jna.Native;
import com.sun.jna.Pointer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import sabia.SabiaException;
import sabia.threads.RealTime;
import sabia.threads.RepeatingTask;
import sabia.threads.StarvationGuard;

/**
 * Sabiá's port on the ALSA sequencer. Programs connect to it, and it connects itself to the
 * keyboards that are only there. Its thread sleeps until an event comes.
 */
final class SequencerConnection implements MidiPort.Connection {
  /** With no accent, as it is typed: {@code aplaymidi --port Sabia}. */
  private static final String NAME = "Sabia";

  /** The most events that the kernel will queue for one client. */
  private static final int QUEUE_EVENTS = 2000;

  private static final Path ROOT = Path.of("/");

  private final SequencerClient client;
  private final String words;
  private final int port;
  private final SequencerSenders senders;
  private final Thread thread = new Thread(this::run, "sabia-sequencer");
  private final StarvationGuard guard = new StarvationGuard();
  private final Pointer received = new Pointer(0);
  private volatile boolean closed;

  private SequencerConnection(SequencerClient client, String words, Supplier<Keyboard> keyboards) {
    this.client = client;
    this.words = words;
    Pointer handle = client.handle();
    SequencerClient.check(AlsaSeq.snd_seq_set_client_name(handle, NAME));
    SequencerClient.check(AlsaSeq.snd_seq_set_client_pool_input(handle, QUEUE_EVENTS));
    port =
        createPort(
            NAME, AlsaSeq.CAP_SUBS_WRITE, AlsaSeq.TYPE_MIDI_GENERIC | AlsaSeq.TYPE_SYNTHESIZER);
    // A program may send without connecting, and then only the system tells that it has gone.
    int watch = createPort("Announcements", AlsaSeq.CAP_NO_EXPORT, 0);
    SequencerClient.check(
        AlsaSeq.snd_seq_connect_from(handle, watch, AlsaSeq.SYSTEM_CLIENT, AlsaSeq.ANNOUNCE_PORT));
    senders = new SequencerSenders(keyboards, port);
  }

  /** It will connect to the keyboards that have these words in their name. */
  static MidiPort port(String words) {
    return new MidiPort(
        "the ALSA sequencer",
        SequencerClient.DEVICE,
        keyboards -> SequencerClient.open().map(client -> start(client, words, keyboards)));
  }

  /** The names of the keyboards that it would connect to now. */
  static List<String> keyboards(String words) {
    Optional<SequencerClient> opened = SequencerClient.open();
    if (opened.isEmpty()) {
      return List.of();
    }
    try (SequencerClient client = opened.get()) {
      return client.ports().stream()
          .filter(other -> other.isKeyboard(words, ROOT))
          .map(SequencerPort::name)
          .toList();
    }
  }

  private static MidiPort.Connection start(
      SequencerClient client, String words, Supplier<Keyboard> keyboards) {
    try {
      SequencerConnection connection = new SequencerConnection(client, words, keyboards);
      connection.thread.start();
      return connection;
    } catch (SabiaException e) {
      client.close();
      throw e;
    }
  }

  private int createPort(String name, int capabilities, int type) {
    return SequencerClient.check(
        AlsaSeq.snd_seq_create_simple_port(
            client.handle(),
            name,
            AlsaSeq.CAP_WRITE | capabilities,
            AlsaSeq.TYPE_APPLICATION | type));
  }

  @Override
  public boolean hasNews() {
    return senders.changed;
  }

  @Override
  public List<String> tend(String name, Consumer<String> faults) {
    senders.changed = false;
    List<String> heard = new ArrayList<>();
    for (SequencerPort other : client.ports()) {
      if ((other.isKeyboard(words, ROOT) && connect(other, faults))
          || senders.has(other.address())) {
        heard.add(other.name() + " (sequencer " + other.client() + ":" + other.port() + ")");
      }
    }
    return heard;
  }

  /** Asking again at each change also catches a port that was replaced at the same address. */
  private boolean connect(SequencerPort other, Consumer<String> faults) {
    int error = -AlsaSeq.snd_seq_connect_from(client.handle(), port, other.client(), other.port());
    boolean connected = error == 0 || error == Libc.EBUSY;
    boolean justLeft = error == Libc.EINVAL || error == Libc.ENODEV || error == Libc.ENOENT;
    if (!connected && !justLeft) {
      faults.accept(
          "The sequencer port %s refuses a connection (%s): connect it again, or name another."
              .formatted(other.name(), AlsaSeq.snd_strerror(-error)));
    }
    return connected;
  }

  private void run() {
    RealTime.enter(RealTime.MIDI);
    try (senders;
        Memory event = new Memory(Native.POINTER_SIZE);
        Memory request = new Memory(8)) {
      AlsaSeq.snd_seq_poll_descriptors(client.handle(), request, 1, Libc.POLLIN);
      boolean there = true;
      while (there && !closed) {
        there = readOnce(request, event);
      }
    }
  }

  /** False once the sequencer has failed. The library may hold events that a poll does not show. */
  private boolean readOnce(Memory request, Memory event) {
    long beforeNanos = System.nanoTime();
    int result = AlsaSeq.snd_seq_event_input(client.handle(), event);
    if (result >= 0) {
      // Pointed anew, since a Pointer for each event would be garbage.
      Pointer.nativeValue(
          received, Native.POINTER_SIZE == 8 ? event.getLong(0) : event.getInt(0) & 0xFFFF_FFFFL);
      senders.receive(received, beforeNanos);
    } else if (result == -Libc.ENOSPC) {
      senders.overran(beforeNanos);
    } else if (result == -Libc.EAGAIN || result == -Libc.EINTR) {
      senders.quietUntil(beforeNanos);
      long asleepNanos = System.nanoTime();
      Libc.poll(request, 1, Keyboard.WATCH_MILLIS);
      guard.waited(asleepNanos, System.nanoTime());
      return true;
    } else {
      return false;
    }
    guard.waited(beforeNanos, beforeNanos);
    return true;
  }

  @Override
  public boolean isAlive() {
    return thread.isAlive();
  }

  @Override
  public void close() {
    closed = true;
    RepeatingTask.join(thread);
    client.close();
  }
}
