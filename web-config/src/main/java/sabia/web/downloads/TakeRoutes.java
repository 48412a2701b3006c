package sabia.web.downloads;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import sabia.take.TakeFolder;
import sabia.take.TakeLabel;
import sabia.web.http.Downloads;
import sabia.web.http.Json;
import sabia.web.http.JsonFields;
import sabia.web.http.RequestLimiter;
import sabia.web.http.RequestRefusal;

/** The finished takes. */
public record TakeRoutes(TakeFolder takes, RequestLimiter limiter) {
  record Listed(int number, double seconds, boolean midi, String song, String recorded) {
    static Listed of(TakeFolder.Entry take) {
      TakeLabel label = take.label();
      return new Listed(
          take.number(),
          take.seconds(),
          take.midi() != null,
          label.song(),
          label.recorded().toString());
    }
  }

  public void addTo(RoutesConfig routes) {
    routes.get("/api/takes", this::list);
    routes.get(
        "/api/takes/{number}/wav",
        limiter.admitting(
            context -> send(context, named(context), TakeFolder.Entry::wav, "audio/wav")));
    routes.get(
        "/api/takes/{number}/midi",
        limiter.admitting(
            context -> send(context, named(context), TakeFolder.Entry::midi, "audio/midi")));
    routes.delete("/api/takes/{number}", this::remove);
    routes.put("/api/time", this::setTime);
  }

  private void list(Context context) throws IOException {
    Json.send(context, takes.list().stream().map(Listed::of).toList());
  }

  private static void send(
      Context context,
      TakeFolder.Entry take,
      Function<TakeFolder.Entry, @Nullable Path> part,
      String type)
      throws IOException {
    Path file = part.apply(take);
    if (file == null) {
      throw new RequestRefusal(
          HttpStatus.NOT_FOUND, "This take was cut short, and has only its WAV.");
    }
    String song = take.label().song().replaceAll("[/\\\\]", "-");
    Downloads.send(context, file, (song + " " + file.getFileName()).strip(), type);
  }

  private void setTime(Context context) throws IOException {
    try {
      takes.setTime(Instant.parse(JsonFields.read(context).text("now")));
    } catch (DateTimeException e) {
      throw RequestRefusal.bad("The time must be in ISO 8601, as in 2026-12-21T20:30:00Z.");
    }
    context.status(HttpStatus.NO_CONTENT);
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
