package sabia.threads;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;

/** A value that a thread of its own starts to work out at once. */
public final class BackgroundValue<T> {
  private final CompletableFuture<T> value;

  public BackgroundValue(String name, Supplier<T> work) {
    value = CompletableFuture.supplyAsync(work, task -> new Thread(task, name).start());
  }

  /** Waits for the value, or throws what the work threw. */
  public T get() {
    try {
      return value.join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof RuntimeException fault) {
        throw fault;
      } else if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e;
    }
  }
}
