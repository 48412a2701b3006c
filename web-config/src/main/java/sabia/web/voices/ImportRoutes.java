package sabia.web.voices;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import sabia.files.Folders;
import sabia.voice.catalog.ImportedVoices;
import sabia.web.http.BackgroundJob;
import sabia.web.http.ErrorResponses;
import sabia.web.http.Json;
import sabia.web.http.RequestLimiter;
import sabia.web.http.RequestRefusal;
import sabia.web.http.ScratchFolder;
import sabia.web.http.Uploads;
import sabia.web.instrument.MediaApi;

/** Adds the user's own voices, and removes them. */
public final class ImportRoutes {
  private final MediaApi media;
  private final Folders folders;
  private final BackgroundJob job;

  public ImportRoutes(MediaApi media, Folders folders, ErrorResponses errorResponses) {
    this.media = media;
    this.folders = folders;
    job =
        new BackgroundJob("A voice is being imported; wait until it is done.", errorResponses::bug);
  }

  public void addTo(RoutesConfig routes, RequestLimiter limiter) {
    routes.post("/api/voices", limiter.admitting(this::start));
    routes.get("/api/import", context -> Json.send(context, job.progress()));
    routes.delete("/api/voices/{name}", this::remove);
  }

  private void start(Context context) throws IOException {
    String name =
        new ImportedVoices(folders)
            .checkNew(Objects.requireNonNullElse(context.queryParam("name"), ""));
    BackgroundJob.Progress begun = job.start(name, () -> receive(context, name));
    Json.send(context.status(HttpStatus.ACCEPTED), begun);
  }

  private BackgroundJob.Work receive(Context context, String name) throws IOException {
    String language = context.queryParam("language");
    ScratchFolder scratch = ScratchFolder.in(folders);
    try {
      Path source = Uploads.save(context, scratch, Uploads.MAX_SOUND_BYTES);
      return steps -> {
        try (scratch) {
          return media.importVoice(source, name, language, steps);
        }
      };
    } catch (IOException | RuntimeException e) {
      scratch.close();
      throw e;
    }
  }

  private void remove(Context context) {
    String name = context.pathParam("name");
    if (new ImportedVoices(folders).file(name).isEmpty()) {
      throw new RequestRefusal(
          HttpStatus.NOT_FOUND, "There is no such voice among the imported ones.");
    }
    media.removeVoice(name);
    context.status(HttpStatus.NO_CONTENT);
  }
}
