package sabia.web.http;

import io.javalin.http.Context;
import io.javalin.http.Handler;
import io.javalin.http.HttpStatus;
import java.util.concurrent.Semaphore;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;

/**
 * Bounds the costly requests. Few are let in, so that threads are always left for a panic; and one
 * works at a time, so that the page never takes more than a core and one song's worth of memory.
 */
public final class RequestLimiter {
  public static final int PLACES = 24;

  /** A lyric of the largest size, with room for JSON's escapes. */
  public static final int MAX_JSON_BYTES = 2 << 20;

  private static final int BYTES_PER_PLACE = 128 << 10;

  private final Semaphore places = new Semaphore(PLACES);
  private final ReentrantLock turn = new ReentrantLock(true);

  /** Lets a request in, or refuses it at once. */
  public Handler admitting(Handler handler) {
    return context -> {
      int needed = placesFor(context);
      if (!places.tryAcquire(needed)) {
        throw new RequestRefusal(
            HttpStatus.TOO_MANY_REQUESTS, "Sabiá is busy; try again in a moment.");
      }
      try {
        handler.handle(context);
      } finally {
        places.release(needed);
      }
    };
  }

  /** The work must not read from a client or write to one, who could stall everyone's turn. */
  public <T> T inTurn(Supplier<T> work) {
    turn.lock();
    try {
      return work.get();
    } finally {
      turn.unlock();
    }
  }

  /** Uploads wait on the disk, but JSON waits in memory. */
  private static int placesFor(Context context) {
    if (context.isMultipartFormData()) {
      return 1;
    }
    long bytes =
        context.header("Transfer-Encoding") != null
            ? MAX_JSON_BYTES
            : Math.min(MAX_JSON_BYTES, context.req().getContentLengthLong());
    return 1 + (int) (bytes / BYTES_PER_PLACE);
  }
}
