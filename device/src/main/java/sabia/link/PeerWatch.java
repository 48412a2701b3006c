package sabia.link;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import sabia.link.SharedMemory.Word;

/**
 * Kills the other process if it hangs, so that the launcher starts it again. One thread tends it,
 * and allocates nothing while the other is well.
 */
public final class PeerWatch {
  private static final long MILLI = 1_000_000;

  /** With no beat and no use of the processor for so long, the host is stopped or deadlocked. */
  private static final long HOST_STILL_NANOS = 1000 * MILLI;

  /** The audio thread may wait two seconds for a card, before it gives that up. */
  private static final long SOUND_STILL_NANOS = 2500 * MILLI;

  /** A slow machine's long collection is no hang. */
  private static final long BUSY_NANOS = 15_000 * MILLI;

  /** Its use of the processor is looked at once its beat has been missing so long. */
  private static final long SUSPECT_NANOS = 200 * MILLI;

  /** Any more of a round is time in which this process stood still too. */
  private static final long LONGEST_ROUND_NANOS = 50 * MILLI;

  private final SharedMemory memory;
  private final Word pid;
  private final Word beats;
  private final String name;
  private final Consumer<String> log;
  private final long stillNanos;
  private long lastNanos = System.nanoTime();
  private int knownPid;
  private int knownBeats;
  private boolean beating;
  private long silentNanos;
  private long lookNanos;
  private Optional<Duration> used = Optional.empty();

  private PeerWatch(SharedMemory memory, Word pid, Word beats, String name, Consumer<String> log) {
    this.memory = memory;
    this.pid = pid;
    this.beats = beats;
    this.name = name;
    this.log = log;
    stillNanos = pid == Word.HOST_PID ? HOST_STILL_NANOS : SOUND_STILL_NANOS;
  }

  public static PeerWatch ofHost(SharedMemory memory, Consumer<String> log) {
    return new PeerWatch(memory, Word.HOST_PID, Word.HOST_BEATS, "host", log);
  }

  public static PeerWatch ofSound(SharedMemory memory, Consumer<String> log) {
    return new PeerWatch(memory, Word.SOUND_PID, Word.SOUND_BEATS, "sound", log);
  }

  /** Whether the launcher that started this process has gone. */
  public static boolean isOrphan() {
    Long launcher = Long.getLong("sabia.supervisor");
    Optional<ProcessHandle> parent = ProcessHandle.current().parent();
    return launcher != null && (parent.isEmpty() || parent.get().pid() != launcher);
  }

  public void tend() {
    long nowNanos = System.nanoTime();
    silentNanos += Math.min(LONGEST_ROUND_NANOS, nowNanos - lastNanos);
    lastNanos = nowNanos;
    int peer = memory.get(pid);
    int count = memory.get(beats);
    if (peer != knownPid || count != knownBeats) {
      // The sound process has no beat until it plays.
      beating = peer == knownPid;
      knownPid = peer;
      knownBeats = count;
      silentNanos = 0;
      lookNanos = SUSPECT_NANOS;
      used = Optional.empty();
    } else if (beating && silentNanos >= lookNanos) {
      lookNanos += stillNanos;
      Optional<Duration> before = used;
      used = peer().flatMap(process -> process.info().totalCpuDuration());
      if (used.isPresent() && (used.equals(before) || silentNanos > BUSY_NANOS)) {
        log.accept("The " + name + " process hangs, and is being ended.");
        beating = false;
        kill();
      }
    }
  }

  /** For any thread. */
  public void kill() {
    peer().ifPresent(ProcessHandle::destroyForcibly);
  }

  /** Asks it to end, and kills it if it has not done so in a second. */
  public void end() {
    Optional<ProcessHandle> process = peer();
    if (process.isPresent() && process.get().destroy()) {
      LockSupport.parkNanos(1000 * MILLI);
      process.get().destroyForcibly();
    }
  }

  /** A dead peer's number may have gone to a stranger, so its arguments must name our launcher. */
  private Optional<ProcessHandle> peer() {
    String mark = "-Dsabia.supervisor=" + System.getProperty("sabia.supervisor") + " ";
    return ProcessHandle.of(memory.get(pid))
        .filter(process -> !process.equals(ProcessHandle.current()))
        .filter(process -> process.info().commandLine().orElse("").contains(mark));
  }
}
