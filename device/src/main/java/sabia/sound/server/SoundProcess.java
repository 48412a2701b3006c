package sabia.sound.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.util.concurrent.locks.LockSupport;
import sabia.SabiaException;
import sabia.link.PeerWatch;
import sabia.link.SharedMemory;
import sabia.sound.live.AudioLoop;
import sabia.synth.VectorMath;
import sabia.threads.RealTime;

/** The main class of the sound process, which the launcher starts beside the host. */
public final class SoundProcess {
  private SoundProcess() {}

  public static void main(String[] arguments) {
    PrintWriter err = new PrintWriter(new FileOutputStream(FileDescriptor.err), true, UTF_8);
    Thread.setDefaultUncaughtExceptionHandler((thread, e) -> fail(thread, e, err));
    new Thread(SoundProcess::endWithLauncher, "sabia-orphan").start();
    new Thread(VectorMath::warmUp, "sabia-compile").start();
    SharedMemory memory = SharedMemory.inherited();
    SoundServer server = new SoundServer(memory, /* ownsProcess= */ true, err::println);
    Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(server), "sabia-stop"));
    server.serve();
  }

  /** On a thread of its own, since the first native call is slow. */
  private static void endWithLauncher() {
    RealTime.endWithParent();
    while (!PeerWatch.isOrphan()) {
      LockSupport.park();
    }
    Runtime.getRuntime().exit(0);
  }

  /**
   * Without the main thread or the audio thread it is no instrument; the launcher starts another.
   */
  private static void fail(Thread thread, Throwable e, PrintWriter err) {
    try {
      err.println(
          e instanceof SabiaException
              ? e.getMessage()
              : "Sabiá has a bug; please report " + e + ".");
    } finally {
      if (thread.getName().equals("main") || thread.getName().equals(AudioLoop.THREAD)) {
        Runtime.getRuntime().halt(1);
      }
    }
  }

  private static void stop(SoundServer server) {
    server.close();
    // A signal is how it is meant to end, but the JVM would report it as a failure.
    Runtime.getRuntime().halt(0);
  }
}
