package sabia.web.http;

import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import sabia.SabiaException;

/** Long work that outlives its request, one run at a time. Any page may ask how it stands. */
public final class BackgroundJob {
  /**
   * How the last run stands.
   *
   * @param state idle, running, done, failed or cancelled
   * @param subject what it works on
   */
  public record Progress(
      String state, String subject, String step, List<String> report, @Nullable String failure) {}

  /**
   * Tells each step, and returns a report. Once it is cancelled, telling a step throws a {@link
   * CancellationException}; so it tells one, if only the same again, every second or so.
   */
  public interface Work extends Function<Consumer<String>, List<String>> {}

  /** Gets the work ready, on the request's thread. */
  public interface Preparation {
    Work prepare() throws IOException;
  }

  private final String busy;
  private final Function<Throwable, String> bug;
  private final Semaphore free = new Semaphore(1);
  private volatile boolean cancelled;
  private volatile Progress progress = new Progress("idle", "", "", List.of(), null);

  /** Takes the sentence that refuses a second run. */
  public BackgroundJob(String busy, Function<Throwable, String> bug) {
    this.busy = busy;
    this.bug = bug;
  }

  public Progress progress() {
    return progress;
  }

  /** Asks the run to end at its next step. One that ends first is done all the same. */
  public synchronized Progress cancel() {
    cancelled = free.availablePermits() == 0;
    return progress;
  }

  public Progress start(String subject, Preparation preparation) throws IOException {
    synchronized (this) {
      if (!free.tryAcquire()) {
        throw new RequestRefusal(HttpStatus.CONFLICT, busy);
      }
      cancelled = false;
    }
    boolean started = false;
    try {
      Work work = preparation.prepare();
      Progress first = running(subject, "");
      Thread thread = new Thread(() -> run(subject, work), "sabia-job");
      thread.setDaemon(true);
      synchronized (this) {
        thread.start();
        progress = first;
      }
      started = true;
      return first;
    } finally {
      if (!started) {
        free.release();
      }
    }
  }

  private void run(String subject, Work work) {
    Progress last;
    try {
      List<String> report = work.apply(step -> show(running(subject, step)));
      last = new Progress("done", subject, "", report, null);
    } catch (CancellationException e) {
      last = new Progress("cancelled", subject, "", List.of(), null);
    } catch (RuntimeException | LinkageError | OutOfMemoryError e) {
      String sentence = e instanceof SabiaException ? e.getMessage() : bug.apply(e);
      last = new Progress("failed", subject, "", List.of(), sentence);
    }
    // Freed first, so that whoever sees the end is not refused; the lock holds back their start.
    synchronized (this) {
      free.release();
      progress = last;
    }
  }

  private synchronized void show(Progress next) {
    if (cancelled) {
      throw new CancellationException();
    }
    progress = next;
  }

  private static Progress running(String subject, String step) {
    return new Progress("running", subject, step, List.of(), null);
  }
}
