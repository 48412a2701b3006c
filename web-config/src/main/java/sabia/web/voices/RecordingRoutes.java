package sabia.web.voices;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import sabia.SabiaException;
import sabia.files.Folders;
import sabia.voice.catalog.ImportedVoices;
import sabia.voice.record.Prompt;
import sabia.voice.record.RecordingPlan;
import sabia.voice.record.RecordingScript;
import sabia.voice.record.SingingRange;
import sabia.voice.record.VoiceRecording;
import sabia.voice.record.VoiceRecordings;
import sabia.web.http.Json;
import sabia.web.http.JsonFields;
import sabia.web.http.RequestLimiter;
import sabia.web.http.RequestRefusal;

/** Starts, lists and removes guided recordings. */
public record RecordingRoutes(Folders folders, RequestLimiter limiter) {
  /** The fault is null unless it is damaged. */
  record Begun(String name, String singer, int recorded, int total, @Nullable String fault) {}

  record ScriptLine(String words, int key, double seconds, boolean recorded, boolean doubtful) {}

  record Script(
      String name,
      String singer,
      String language,
      int pagePrompts,
      int enoughPrompts,
      List<ScriptLine> prompts) {}

  public void addTo(RoutesConfig routes) {
    routes.get("/api/recordings", limiter.admitting(this::list));
    routes.post("/api/recordings", limiter.admitting(this::start));
    routes.get(
        "/api/recordings/{name}",
        limiter.admitting(context -> Json.send(context, script(named(context, folders)))));
    routes.delete("/api/recordings/{name}", this::remove);
    routes.post("/api/range", limiter.admitting(this::range));
  }

  static VoiceRecording named(Context context, Folders folders) {
    return new VoiceRecordings(folders)
        .find(context.pathParam("name"))
        .orElseThrow(RecordingRoutes::absent);
  }

  private void list(Context context) throws IOException {
    VoiceRecordings recordings = new VoiceRecordings(folders);
    Json.send(context, recordings.names().stream().map(name -> begun(recordings, name)).toList());
  }

  private static Begun begun(VoiceRecordings recordings, String name) {
    try {
      VoiceRecording recording = recordings.find(name).orElseThrow(RecordingRoutes::absent);
      RecordingPlan plan = recording.plan();
      return new Begun(name, plan.singer(), recording.recorded(), plan.prompts().size(), null);
    } catch (SabiaException e) {
      return new Begun(name, "", 0, 0, e.getMessage());
    }
  }

  private void start(Context context) throws IOException {
    JsonFields fields = JsonFields.read(context);
    String name = new ImportedVoices(folders).checkNew(fields.text("name"));
    String language = fields.text("language");
    int low = fields.whole("lowKey", SingingRange.LOWEST_KEY, SingingRange.HIGHEST_KEY);
    int high = fields.whole("highKey", SingingRange.LOWEST_KEY, SingingRange.HIGHEST_KEY);
    VoiceRecording recording =
        limiter.inTurn(
            () -> {
              RecordingPlan plan =
                  new RecordingPlan(
                      fields.text("singer").strip(),
                      fields.text("consent").strip(),
                      fields.text("date"),
                      language,
                      RecordingScript.of(folders, language, low, high));
              return new VoiceRecordings(folders).start(name, plan);
            });
    Json.send(context.status(HttpStatus.CREATED), script(recording));
  }

  private static Script script(VoiceRecording recording) {
    RecordingPlan plan = recording.plan();
    return new Script(
        recording.name(),
        plan.singer(),
        plan.language(),
        RecordingScript.PAGE_PROMPTS,
        RecordingScript.ENOUGH_PROMPTS,
        IntStream.range(0, plan.prompts().size())
            .mapToObj(index -> line(recording, index))
            .toList());
  }

  private static ScriptLine line(VoiceRecording recording, int index) {
    Prompt prompt = recording.plan().prompts().get(index);
    return new ScriptLine(
        prompt.words(),
        prompt.key(),
        prompt.seconds(),
        recording.take(index).isPresent(),
        recording.doubtfulTake(index).isPresent());
  }

  private void remove(Context context) {
    if (!limiter.inTurn(() -> new VoiceRecordings(folders).remove(context.pathParam("name")))) {
      throw absent();
    }
    context.status(HttpStatus.NO_CONTENT);
  }

  private void range(Context context) throws IOException {
    Json.send(context, new SoundUpload(folders, limiter).decoded(context, SingingRange::of));
  }

  private static RequestRefusal absent() {
    return new RequestRefusal(HttpStatus.NOT_FOUND, "There is no such recording.");
  }
}
