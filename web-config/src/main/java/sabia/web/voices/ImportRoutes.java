package sabia.web.voices;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import sabia.files.Folders;
import sabia.voice.VoiceInfo;
import sabia.voice.Voicebank;
import sabia.voice.catalog.ImportedVoices;
import sabia.voice.record.VoiceRecording;
import sabia.web.http.BackgroundJob;
import sabia.web.http.ErrorResponses;
import sabia.web.http.Json;
import sabia.web.http.RequestLimiter;
import sabia.web.http.RequestRefusal;
import sabia.web.http.ScratchFolder;
import sabia.web.http.Uploads;
import sabia.web.instrument.InstrumentApi;
import sabia.web.instrument.MediaApi;
import sabia.web.instrument.VoiceImport;

/** Builds the user's own voices, one at a time, from uploads or recordings; and removes them. */
public final class ImportRoutes {
  private final InstrumentApi stage;
  private final MediaApi media;
  private final Folders folders;
  private final BackgroundJob job;

  public ImportRoutes(
      InstrumentApi stage, MediaApi media, Folders folders, ErrorResponses errorResponses) {
    this.stage = stage;
    this.media = media;
    this.folders = folders;
    job =
        new BackgroundJob("A voice is being imported; wait until it is done.", errorResponses::bug);
  }

  public void addTo(RoutesConfig routes, RequestLimiter limiter) {
    routes.post("/api/voices", limiter.admitting(this::start));
    routes.get("/api/import", context -> Json.send(context, job.progress()));
    routes.delete("/api/import", context -> Json.send(context, job.cancel()));
    routes.post("/api/recordings/{name}/voice", limiter.admitting(this::build));
    routes.get("/api/damaged-voices", context -> Json.send(context, damaged()));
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
    String colour = context.queryParam("colour");
    ScratchFolder scratch = ScratchFolder.in(folders);
    try {
      Path source = Uploads.save(context, scratch, Uploads.MAX_SOUND_BYTES);
      return steps -> {
        try (scratch) {
          return media.importVoice(new VoiceImport(source, name, language, colour, false), steps);
        }
      };
    } catch (IOException | RuntimeException e) {
      scratch.close();
      throw e;
    }
  }

  /** It replaces only a voice that was built from the same singer's recording. */
  private void build(Context context) throws IOException {
    VoiceRecording recording = RecordingRoutes.named(context, folders);
    String name = recording.name();
    if (recording.recorded() == 0) {
      throw RequestRefusal.bad("Nothing is recorded yet; sing some prompts first.");
    }
    if (opened(name).filter(voice -> !recording.plan().isOf(voice)).isPresent()) {
      throw new RequestRefusal(
          HttpStatus.CONFLICT, "Another voice is called " + name + "; remove it first.");
    }
    VoiceImport wanted = new VoiceImport(recording.folder(), name, null, null, true);
    BackgroundJob.Progress begun = job.start(name, () -> steps -> media.importVoice(wanted, steps));
    Json.send(context.status(HttpStatus.ACCEPTED), begun);
  }

  /** The names of the imported voices that the instrument could not open. */
  private List<String> damaged() {
    return new ImportedVoices(folders)
        .names().stream().filter(name -> opened(name).isEmpty()).toList();
  }

  private Optional<VoiceInfo> opened(String name) {
    return stage.voices().stream()
        .map(Voicebank::info)
        .filter(voice -> voice.name().equalsIgnoreCase(name))
        .findFirst();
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
