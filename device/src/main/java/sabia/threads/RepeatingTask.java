package sabia.threads;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** Something that a thread of its own does again and again, until closed. It makes no garbage. */
public final class RepeatingTask implements AutoCloseable {
  private final Thread thread;
  private volatile boolean closed;
  private boolean failed;

  private RepeatingTask(String name, long intervalMillis, Runnable work) {
    thread = new Thread(() -> repeat(intervalMillis, work), name);
    thread.setDaemon(true);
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
    long intervalNanos = TimeUnit.MILLISECONDS.toNanos(intervalMillis);
    long dueNanos = System.nanoTime() + intervalNanos;
    while (!closed && !thread.isInterrupted()) {
      long leftNanos = dueNanos - System.nanoTime();
      if (leftNanos > 0) {
        LockSupport.parkNanos(leftNanos);
      } else {
        survive(work);
        dueNanos = System.nanoTime() + intervalNanos;
      }
    }
  }

  /** A bug, or an upload that fills the heap, must not end the work for good. */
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
    closed = true;
    LockSupport.unpark(thread);
    join(thread);
  }
}
