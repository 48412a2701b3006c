package sabia.web.voices;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import sabia.files.Folders;
import sabia.song.Song;
import sabia.song.read.SongReader;
import sabia.voice.VoiceInfo;
import sabia.voice.Voicebank;
import sabia.voice.catalog.StockVoices;
import sabia.voice.record.Prompt;
import sabia.voice.record.RecordingScript;
import sabia.voice.record.SingingRange;
import sabia.voice.record.TakeJudge;
import sabia.voice.record.VoiceRecording;
import sabia.web.http.Downloads;
import sabia.web.http.Json;
import sabia.web.http.RequestLimiter;
import sabia.web.http.RequestRefusal;
import sabia.web.instrument.InstrumentApi;

/** Sings a recording's prompts to the singer, and takes theirs. Prompts and pages count from 1. */
public final class PromptRoutes {
  record Judged(int number, boolean kept, List<String> faults, double semitones) {
    static Judged of(TakeJudge.Judgement judgement) {
      List<String> faults =
          judgement.faults().stream()
              .map(fault -> fault.name().toLowerCase(Locale.ROOT).replace('_', '-'))
              .toList();
      return new Judged(judgement.index() + 1, judgement.kept(), faults, judgement.semitones());
    }
  }

  private final InstrumentApi stage;
  private final Folders folders;
  private final RequestLimiter limiter;
  private final SoundUpload upload;

  /** Made on first use, and used only in turn. */
  private @Nullable TakeJudge judge;

  public PromptRoutes(InstrumentApi stage, Folders folders, RequestLimiter limiter) {
    this.stage = stage;
    this.folders = folders;
    this.limiter = limiter;
    upload = new SoundUpload(folders, limiter);
  }

  public void addTo(RoutesConfig routes) {
    String prompt = "/api/recordings/{name}/prompts/{number}";
    routes.get("/api/range/{number}", limiter.admitting(this::note));
    routes.get(prompt + "/guide", limiter.admitting(this::guide));
    routes.get(prompt, limiter.admitting(this::play));
    routes.post(prompt, limiter.admitting(this::take));
    routes.post(prompt + "/keep", limiter.admitting(this::keep));
    routes.post("/api/recordings/{name}/pages/{number}", limiter.admitting(this::page));
  }

  private void note(Context context) {
    int key = number(context, SingingRange.LOWEST_KEY, SingingRange.HIGHEST_KEY);
    sing(context, new Prompt("[la] [la]", 2, key), "pt-BR");
  }

  private void guide(Context context) {
    VoiceRecording recording = RecordingRoutes.named(context, folders);
    sing(
        context,
        recording.plan().prompts().get(index(context, recording)),
        recording.plan().language());
  }

  private void sing(Context context, Prompt prompt, String language) {
    byte[] wav =
        limiter.inTurn(
            () -> {
              Song song = prompt.song(new SongReader(folders), language);
              return VoicePreview.sing(song, song.lines(), guideVoice(prompt.key(), language));
            });
    context.contentType("audio/wav").result(wav);
  }

  /** A singer copies the octave best from a voice like their own, so the range comes first. */
  private Voicebank guideVoice(int key, String language) {
    Comparator<VoiceInfo> best =
        Comparator.comparing(
                (VoiceInfo voice) -> key < voice.lowestKey() || key > voice.highestKey())
            .thenComparing(voice -> !StockVoices.NAMES.contains(voice.name()))
            .thenComparing(voice -> voice.name().equals("formant"))
            .thenComparing(voice -> !voice.sings(language))
            .thenComparing(voice -> !voice.sings("pt"))
            .thenComparingDouble(voice -> Math.abs(voice.middleKey() - key));
    return stage.voices().stream().min(Comparator.comparing(Voicebank::info, best)).orElseThrow();
  }

  private void play(Context context) throws IOException {
    VoiceRecording recording = RecordingRoutes.named(context, folders);
    int index = index(context, recording);
    Path latest =
        recording
            .doubtfulTake(index)
            .or(() -> recording.take(index))
            .orElseThrow(() -> new RequestRefusal(HttpStatus.NOT_FOUND, "There is no such take."));
    Downloads.send(context, latest, (index + 1) + ".wav", "audio/wav");
  }

  private void take(Context context) throws IOException {
    VoiceRecording recording = RecordingRoutes.named(context, folders);
    int index = index(context, recording);
    Json.send(
        context,
        Judged.of(upload.decoded(context, sound -> judge().take(recording, index, sound))));
  }

  private void keep(Context context) {
    VoiceRecording recording = RecordingRoutes.named(context, folders);
    recording.keepDoubtful(index(context, recording));
    context.status(HttpStatus.NO_CONTENT);
  }

  private void page(Context context) throws IOException {
    VoiceRecording recording = RecordingRoutes.named(context, folders);
    int pages = (recording.plan().prompts().size() - 1) / RecordingScript.PAGE_PROMPTS + 1;
    int page = number(context, 1, pages) - 1;
    List<TakeJudge.Judgement> judgements =
        upload.decoded(context, sound -> judge().page(recording, page, sound));
    Json.send(context, judgements.stream().map(Judged::of).toList());
  }

  private TakeJudge judge() {
    if (judge == null) {
      judge = new TakeJudge(folders);
    }
    return judge;
  }

  private static int index(Context context, VoiceRecording recording) {
    return number(context, 1, recording.plan().prompts().size()) - 1;
  }

  private static int number(Context context, int lowest, int highest) {
    String text = context.pathParam("number");
    int number = text.matches("[0-9]{1,3}") ? Integer.parseInt(text) : -1;
    if (number < lowest || number > highest) {
      throw new RequestRefusal(
          HttpStatus.NOT_FOUND, "The number must be from " + lowest + " to " + highest + ".");
    }
    return number;
  }
}
