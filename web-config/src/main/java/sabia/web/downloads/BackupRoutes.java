package sabia.web.downloads;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import sabia.SabiaException;
import sabia.files.Folders;
import sabia.library.Backup;
import sabia.style.StyleFile;
import sabia.web.http.Json;
import sabia.web.http.RequestLimiter;
import sabia.web.http.ScratchFolder;
import sabia.web.http.Uploads;
import sabia.web.instrument.InstrumentApi;
import sabia.web.instrument.MediaApi;
import sabia.web.instrument.RepertoireSync;

/** The songs, set lists, voices and settings, out and in again as one file. */
public record BackupRoutes(
    InstrumentApi stage,
    MediaApi media,
    RepertoireSync repertoire,
    Folders folders,
    RequestLimiter limiter) {
  record Outcome(int added, int present, int files, List<String> faults) {}

  public void addTo(RoutesConfig routes) {
    routes.get("/api/backup", limiter.admitting(this::download));
    routes.post("/api/backup", limiter.admitting(this::upload));
  }

  private void download(Context context) throws IOException {
    String settings = stage.settingsText();
    context.contentType("application/zip");
    context.header("Content-Disposition", "attachment; filename=\"sabia-backup.zip\"");
    new Backup(repertoire.library()).write(context.res().getOutputStream(), settings);
  }

  private void upload(Context context) throws IOException {
    try (ScratchFolder scratch = ScratchFolder.in(folders)) {
      Path archive = Uploads.save(context, scratch, Backup.MAX_BYTES);
      Json.send(context, limiter.inTurn(() -> restore(archive)));
    }
  }

  private Outcome restore(Path archive) {
    Backup.Restored restored;
    try {
      restored = new Backup(repertoire.library()).restore(archive, StyleFile::parse);
    } finally {
      repertoire.reload();
    }
    // Before the settings, which may name the voices.
    if (restored.files() > 0) {
      media.reloadVoices();
    }
    List<String> faults = new ArrayList<>(restored.faults());
    try {
      if (!restored.settings().isBlank()) {
        stage.restoreSettings(restored.settings());
      }
    } catch (SabiaException e) {
      faults.add("The backup's settings were left out: " + e.getMessage());
    }
    return new Outcome(restored.added(), restored.present(), restored.files(), faults);
  }
}
