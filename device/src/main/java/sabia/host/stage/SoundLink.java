package sabia.host.stage;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import sabia.link.PeerWatch;
import sabia.link.RecordDecoder;
import sabia.link.SharedMemory;
import sabia.link.SharedMemory.Word;
import sabia.link.SoundReport;
import sabia.threads.RepeatingTask;

/** The host's end of the shared memory, with the threads that tend it. Any thread may call it. */
public final class SoundLink implements AutoCloseable {
  private static final int ROUND_MILLIS = 10;
  private static final int WATCH_MILLIS = 40;
  private static final int MOST_TRIES = 250;

  private final SharedMemory memory;
  private final RemoteInstrument instrument;
  private final PeerWatch sound;
  private final RecordDecoder decoder = new RecordDecoder();
  private final RepeatingTask tending;
  private final boolean again;
  private volatile IntConsumer listener = message -> {};
  private volatile Runnable pairing = () -> {};
  private SoundReport report = SoundReport.NONE;
  private ByteBuffer reported = ByteBuffer.allocate(0);

  /** From now on the sound process expects this one's beat. */
  public SoundLink(SharedMemory memory, Consumer<String> log) {
    this.memory = memory;
    again = memory.get(Word.READY) != 0;
    instrument = new RemoteInstrument(memory);
    sound = PeerWatch.ofSound(memory, log);
    memory.heard.skipAll();
    memory.set(Word.HOST_PID, (int) ProcessHandle.current().pid());
    tending = RepeatingTask.start("sabia-link", ROUND_MILLIS, this::tend);
    RepeatingTask.start("sabia-beat", WATCH_MILLIS, this::watch);
  }

  /** Whether another host has said {@code ready} before this one. */
  public boolean isAgain() {
    return again;
  }

  public SharedMemory memory() {
    return memory;
  }

  public RemoteInstrument instrument() {
    return instrument;
  }

  /** Hears the keyboards' messages, a moment after they were played. */
  public void listen(IntConsumer next) {
    listener = next;
  }

  /** Gives the pairing button its work. */
  public void pairBy(Runnable work) {
    pairing = work;
  }

  /** A MIDI message or an action. It is lost only if the sound process has long stopped reading. */
  void send(int event) {
    synchronized (memory.events) {
      for (int left = MOST_TRIES; left > 0 && !SharedMemory.offer(memory.events, event); left--) {
        LockSupport.parkNanos(1_000_000);
      }
    }
  }

  synchronized SoundReport report() {
    ByteBuffer bytes = memory.report.read();
    if (bytes != null && !bytes.equals(reported)) {
      reported = bytes;
      try {
        report = decoder.decode(SoundReport.class, bytes.duplicate());
      } catch (IOException e) {
        throw new IllegalStateException("the sound process's report is garbled", e);
      }
    }
    return report;
  }

  private void tend() {
    instrument.catchUp();
    SharedMemory.drain(memory.heard, this::hear);
  }

  private void hear(int event) {
    if (event == SharedMemory.PAIR) {
      pairing.run();
    } else {
      listener.accept(event);
    }
  }

  private void watch() {
    memory.set(Word.HOST_BEATS, memory.get(Word.HOST_BEATS) + 1);
    sound.tend();
    if (PeerWatch.isOrphan()) {
      sound.end();
      Runtime.getRuntime().halt(1);
    }
  }

  /** The beat goes on, so that a host that is saving a take is not taken for hung. */
  @Override
  public void close() {
    tending.close();
  }
}
