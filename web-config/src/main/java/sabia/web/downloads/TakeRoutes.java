package sabia.web.downloads;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import sabia.take.TakeFolder;
import sabia.web.http.Downloads;
import sabia.web.http.Json;
import sabia.web.http.RequestLimiter;
import sabia.web.http.RequestRefusal;

/** The finished takes. */
public record TakeRoutes(TakeFolder takes, RequestLimiter limiter) {
  record Listed(int number, double seconds, boolean midi) {}

  public void addTo(RoutesConfig routes) {
    routes.get("/api/takes", this::list);
    routes.get(
        "/api/takes/{number}/wav",
        limiter.admitting(context -> send(context, named(context).wav(), "audio/wav")));
    routes.get(
        "/api/takes/{number}/midi",
        limiter.admitting(context -> send(context, named(context).midi(), "audio/midi")));
    routes.delete("/api/takes/{number}", this::remove);
  }

  private void list(Context context) throws IOException {
    Json.send(
        context,
        takes.list().stream()
            .map(take -> new Listed(take.number(), take.seconds(), take.midi() != null))
            .toList());
  }

  private static void send(Context context, @Nullable Path file, String type) throws IOException {
    if (file == null) {
      throw new RequestRefusal(
          HttpStatus.NOT_FOUND, "This take was cut short, and has only its WAV.");
    }
    Downloads.send(context, file, String.valueOf(file.getFileName()), type);
  }

  private void remove(Context context) {
    takes.remove(named(context).number());
    context.status(HttpStatus.NO_CONTENT);
  }

  private TakeFolder.Entry named(Context context) {
    return Optional.of(context.pathParam("number"))
        .filter(number -> number.matches("[1-9][0-9]{0,8}"))
        .flatMap(number -> takes.find(Integer.parseInt(number)))
        .orElseThrow(() -> new RequestRefusal(HttpStatus.NOT_FOUND, "There is no such take."));
  }
}
