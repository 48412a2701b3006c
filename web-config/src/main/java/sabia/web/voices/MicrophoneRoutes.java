package sabia.web.voices;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.io.OutputStream;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import sabia.web.http.Json;
import sabia.web.http.JsonFields;
import sabia.web.http.RequestRefusal;

/**
 * Lends a sound card's input to the page, which treats it as it does the phone's own microphone. It
 * is open only for as long as the page goes on reading.
 */
public final class MicrophoneRoutes {
  private static final int LONGEST_SECONDS = 330;
  private static final int FRAME_BYTES = 4;

  /** That a page has hung up is noticed only at a later write. */
  private static final int HANDOVER_SECONDS = 3;

  private final Microphones microphones;
  private final Semaphore free = new Semaphore(1);

  /** One request may wait for the input, so that many cannot use up the server's threads. */
  private final Semaphore waiting = new Semaphore(1);

  public MicrophoneRoutes(Microphones microphones) {
    this.microphones = microphones;
  }

  public void addTo(RoutesConfig routes) {
    routes.get("/api/microphones", context -> Json.send(context, microphones.list()));
    routes.post("/api/microphone", this::stream);
  }

  private void stream(Context context) throws IOException, InterruptedException {
    String device = JsonFields.read(context).text("device");
    if (!awaitTurn()) {
      throw new RequestRefusal(
          HttpStatus.CONFLICT, "Another page is using the microphone; stop it there.");
    }
    try (Microphones.Input input = microphones.open(device)) {
      context.contentType("application/octet-stream");
      context.header("Sabia-Rate", Integer.toString(input.rate()));
      OutputStream out = context.res().getOutputStream();
      long left = (long) LONGEST_SECONDS * input.rate() * FRAME_BYTES;
      for (byte[] sound = input.read(); sound.length > 0 && left > 0; sound = input.read()) {
        out.write(sound);
        out.flush();
        left -= sound.length;
      }
    } finally {
      free.release();
    }
  }

  private boolean awaitTurn() throws InterruptedException {
    if (!waiting.tryAcquire()) {
      return false;
    }
    try {
      return free.tryAcquire(HANDOVER_SECONDS, TimeUnit.SECONDS);
    } finally {
      waiting.release();
    }
  }
}
