package sabia.web.voices;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import sabia.files.Folders;
import sabia.library.melody.SongMelodies;
import sabia.take.TakeFolder;
import sabia.web.http.Json;
import sabia.web.http.JsonFields;
import sabia.web.http.RequestLimiter;
import sabia.web.http.RequestRefusal;
import sabia.web.instrument.RepertoireSync;

/** Gives a song the melody that someone sang, or played into a take. */
public record MelodyRoutes(
    RepertoireSync repertoire, TakeFolder takes, Folders folders, RequestLimiter limiter) {
  /** The id is another if the song could not be changed, and was copied. */
  record Given(String id, List<String> report) {}

  public void addTo(RoutesConfig routes) {
    routes.post("/api/songs/{id}/melody", limiter.admitting(this::give));
  }

  private void give(Context context) throws IOException {
    String id = repertoire.song(context.pathParam("id")).id();
    if (context.isMultipartFormData()) {
      Json.send(
          context,
          new SoundUpload(folders, limiter)
              .named(context, (name, content) -> give(id, name, content)));
      return;
    }
    Path midi =
        takes
            .find(JsonFields.read(context).whole("take", 1, Integer.MAX_VALUE))
            .map(TakeFolder.Entry::midi)
            .orElseThrow(() -> new RequestRefusal(HttpStatus.NOT_FOUND, "There is no such take."));
    String name = String.valueOf(midi.getFileName());
    Json.send(context, limiter.inTurn(() -> give(id, name, SoundUpload.content(midi))));
  }

  private Given give(String id, String fileName, byte[] content) {
    SongMelodies.Outcome outcome =
        new SongMelodies(folders, repertoire.library()).give(id, fileName, content);
    repertoire.refresh(id);
    return new Given(outcome.song().id(), outcome.report());
  }
}
