package sabia.threads;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Something that a thread of its own does again and again, until closed. */
public final class RepeatingTask implements AutoCloseable {
  private final CountDownLatch closed = new CountDownLatch(1);
  private final Thread thread;
  private boolean failed;

  private RepeatingTask(String name, long intervalMillis, Runnable work) {
    thread = new Thread(() -> repeat(intervalMillis, work), name);
  }

  /** Does the work once before it returns. */
  public static RepeatingTask start(String name, long intervalMillis, Runnable work) {
    work.run();
    RepeatingTask task = new RepeatingTask(name, intervalMillis, work);
    task.thread.start();
    return task;
  }

  /** Waits for a thread that has been told to end. */
  public static void join(Thread thread) {
    try {
      thread.join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void repeat(long intervalMillis, Runnable work) {
    try {
      while (!closed.await(intervalMillis, TimeUnit.MILLISECONDS)) {
        survive(work);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** A bug, or an upload that fills the heap, must not end the watch over cards and keyboards. */
  private void survive(Runnable work) {
    try {
      work.run();
    } catch (RuntimeException | OutOfMemoryError e) {
      if (!failed) {
        failed = true;
        thread.getUncaughtExceptionHandler().uncaughtException(thread, e);
      }
    }
  }

  @Override
  public void close() {
    closed.countDown();
    join(thread);
  }
}
