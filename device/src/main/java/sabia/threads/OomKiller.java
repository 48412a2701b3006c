package sabia.threads;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Tells Linux what to kill when memory runs out, so that it is never the sound process. */
public final class OomKiller {
  /** A job. */
  public static final int FIRST = 1000;

  /** The host, which is started again. */
  public static final int SECOND = 500;

  private OomKiller() {}

  public static void offer(ProcessHandle process, int score) {
    try {
      Files.writeString(
          Path.of("/proc", Long.toString(process.pid()), "oom_score_adj"), Integer.toString(score));
    } catch (IOException notLinux) {
      // Nothing is lost but the preference.
    }
  }
}
