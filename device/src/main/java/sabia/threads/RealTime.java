package sabia.threads;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.sun.jna.NativeLong;
import com.sun.jna.Pointer;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Asks Linux to run a thread first, and to keep memory in RAM. Each call says if it was let. */
public final class RealTime {
  /** Above the kernel's interrupt threads, which have 50. */
  public static final int AUDIO = 70;

  /** A message is stamped by its reader, which must not wait for a period to be rendered. */
  public static final int MIDI = AUDIO + 1;

  /** Ahead of ordinary programs, and of nothing else. */
  private static final int PAUSES = 1;

  public static final boolean LINUX = System.getProperty("os.name").equals("Linux");

  private RealTime() {}

  /** Has Linux send SIGTERM when the parent ends. The calling thread must outlive the others. */
  public static void endWithParent() {
    try {
      if (LINUX) {
        SchedulingCalls.prctl(
            SchedulingCalls.PR_SET_PDEATHSIG, new NativeLong(SchedulingCalls.SIGTERM));
      }
    } catch (LinkageError noJna) {
      // Whatever needs it will say so.
    }
  }

  /**
   * For the calling thread, which must sleep regularly ({@link StarvationGuard}) and start no
   * program.
   */
  public static boolean enter(int priority) {
    return promote(0, priority);
  }

  /** Every Java thread waits while the JVM's own thread does the work of a pause. */
  public static void hurryPauses() {
    try (DirectoryStream<Path> threads = Files.newDirectoryStream(Path.of("/proc/self/task"))) {
      for (Path thread : threads) {
        if (doesPauses(thread)) {
          promote(Integer.parseInt(String.valueOf(thread.getFileName())), PAUSES);
        }
      }
    } catch (IOException notLinux) {
      // Pauses then take their turn with other programs.
    }
  }

  /**
   * Locks all that is mapped now, each page from its first use; failing that, the mapped files of
   * one kind. Later mappings are left free: past the limit, the kernel would refuse to make them.
   */
  public static boolean lockMemory(String fileEnding) {
    try {
      return LINUX
          && (SchedulingCalls.mlockall(SchedulingCalls.MCL_CURRENT | SchedulingCalls.MCL_ONFAULT)
                  == 0
              || lockFiles(fileEnding));
    } catch (LinkageError | IOException e) {
      return false;
    }
  }

  static boolean lockFiles(String ending) throws IOException {
    boolean all = true;
    for (String line : Files.readAllLines(Path.of("/proc/self/maps"), ISO_8859_1)) {
      if (line.endsWith(ending)) {
        String[] range = line.split("[- ]", 3);
        long start = Long.parseUnsignedLong(range[0], 16);
        long end = Long.parseUnsignedLong(range[1], 16);
        all &= SchedulingCalls.mlock(new Pointer(start), new NativeLong(end - start, true)) == 0;
      }
    }
    return all;
  }

  private static boolean doesPauses(Path thread) {
    try {
      String name = Files.readString(thread.resolve("comm"), ISO_8859_1);
      return name.startsWith("VM Thread");
    } catch (IOException ended) {
      return false;
    }
  }

  private static boolean promote(int thread, int wanted) {
    try {
      // The user's limit may be lower than what is wanted, and any priority is worth having.
      for (int[] priority = {wanted}; LINUX && priority[0] > 0; priority[0]--) {
        int policy = SchedulingCalls.SCHED_FIFO | SchedulingCalls.SCHED_RESET_ON_FORK;
        if (SchedulingCalls.sched_setscheduler(thread, policy, priority) == 0) {
          return true;
        }
      }
      return false;
    } catch (LinkageError noJna) {
      return false;
    }
  }
}
