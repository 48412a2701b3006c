package sabia.web.downloads;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import sabia.files.Folders;
import sabia.library.StoredSong;
import sabia.web.http.BackgroundJob;
import sabia.web.http.Downloads;
import sabia.web.http.ErrorResponses;
import sabia.web.http.Json;
import sabia.web.http.RequestLimiter;
import sabia.web.http.RequestRefusal;
import sabia.web.http.ScratchFolder;
import sabia.web.instrument.MediaApi;
import sabia.web.instrument.RepertoireSync;

/** Renders a song, and keeps the last one for downloading. */
public final class RenderRoutes implements AutoCloseable {
  private final MediaApi media;
  private final RepertoireSync repertoire;
  private final Folders folders;
  private final BackgroundJob job;
  private final AtomicReference<@Nullable ScratchFolder> kept = new AtomicReference<>();

  public RenderRoutes(
      MediaApi media, RepertoireSync repertoire, Folders folders, ErrorResponses errorResponses) {
    this.media = media;
    this.repertoire = repertoire;
    this.folders = folders;
    job =
        new BackgroundJob("A song is being rendered; wait until it is done.", errorResponses::bug);
  }

  public void addTo(RoutesConfig routes, RequestLimiter limiter) {
    routes.post("/api/songs/{id}/render", this::start);
    routes.get("/api/songs/{id}/render", limiter.admitting(this::download));
    routes.get("/api/render", context -> Json.send(context, job.progress()));
    routes.delete("/api/render", context -> Json.send(context, job.cancel()));
  }

  private void start(Context context) throws IOException {
    StoredSong stored = repertoire.song(context.pathParam("id"));
    if (stored.song().melody().isEmpty()) {
      throw new RequestRefusal(
          HttpStatus.UNPROCESSABLE_CONTENT, "This song has no melody; play it, and record a take.");
    }
    boolean apart = "true".equals(context.queryParam("parts"));
    BackgroundJob.Progress begun =
        job.start(
            stored.id(),
            () -> {
              ScratchFolder scratch = ScratchFolder.in(folders);
              return steps -> render(stored.id(), scratch, apart, () -> steps.accept(""));
            });
    Json.send(context.status(HttpStatus.ACCEPTED), begun);
  }

  private List<String> render(String id, ScratchFolder scratch, boolean apart, Runnable pulse) {
    keep(scratch);
    try {
      return media.render(id, fileOf(id, scratch), apart, pulse);
    } catch (RuntimeException e) {
      close();
      throw e;
    }
  }

  private void download(Context context) throws IOException {
    StoredSong stored = repertoire.song(context.pathParam("id"));
    ScratchFolder scratch = kept.get();
    BackgroundJob.Progress last = job.progress();
    if (scratch == null || !last.state().equals("done") || !last.subject().equals(stored.id())) {
      throw new RequestRefusal(HttpStatus.NOT_FOUND, "This song is not rendered; render it first.");
    }
    Path mix = fileOf(stored.id(), scratch);
    if (Files.exists(mix)) {
      Downloads.send(context, mix, stored.song().title() + ".wav", "audio/wav");
    } else {
      Downloads.sendFolder(context, scratch.folder(), stored.song().title() + ".zip");
    }
  }

  private static Path fileOf(String id, ScratchFolder scratch) {
    return scratch.folder().resolve(id + ".wav");
  }

  private void keep(@Nullable ScratchFolder next) {
    ScratchFolder old = kept.getAndSet(next);
    if (old != null) {
      old.close();
    }
  }

  @Override
  public void close() {
    keep(null);
  }
}
