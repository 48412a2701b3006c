package sabia.web.voices;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import sabia.song.LyricLine;
import sabia.song.Song;
import sabia.song.SongFile;
import sabia.song.read.BundledSongs;
import sabia.voice.VoiceInfo;
import sabia.voice.Voicebank;
import sabia.voice.catalog.StockVoices;
import sabia.web.http.Json;
import sabia.web.http.JsonFields;
import sabia.web.http.RequestLimiter;
import sabia.web.http.RequestRefusal;
import sabia.web.instrument.InstrumentApi;
import sabia.web.songs.SongEdits;

/** The voices, and hearing them on the phone. */
public record VoiceRoutes(InstrumentApi stage, SongEdits edits, RequestLimiter limiter) {
  /** "Canta, sabiá", in sounds, so that it needs no espeak-ng. */
  private static final String SAMPLE =
      "---\nmelody: G4 E4 C4:1/2 D4:1/2 E4:3\n---\n[kɐ̃.tɐ] [sa.bi.a]";

  private static final double SONG_SECONDS = 40;

  record Voice(
      String name,
      String language,
      int lowestKey,
      int highestKey,
      String licence,
      String credit,
      boolean imported) {
    static Voice of(Voicebank bank) {
      VoiceInfo info = bank.info();
      return new Voice(
          info.name(),
          info.language(),
          info.lowestKey(),
          info.highestKey(),
          info.licence(),
          info.credit(),
          !StockVoices.NAMES.contains(info.name()));
    }
  }

  public void addTo(RoutesConfig routes) {
    routes.get(
        "/api/voices",
        context -> Json.send(context, stage.voices().stream().map(Voice::of).toList()));
    routes.put("/api/voice", this::choose);
    routes.get("/api/voices/{name}/sample", limiter.admitting(this::sample));
    routes.get("/api/voices/{name}/song", limiter.admitting(this::song));
    routes.post("/api/preview", limiter.admitting(this::preview));
  }

  /** It is saved as the channel's voice too, so that the slots show it and a restart keeps it. */
  private void choose(Context context) throws IOException {
    String name = named(JsonFields.read(context).text("name")).info().name();
    int channel = stage.instrument().position().slot() + 1;
    stage.instrument().chooseVoice(name);
    stage.change(Map.of("channels." + channel + ".voice", name));
    context.status(HttpStatus.NO_CONTENT);
  }

  private void sample(Context context) {
    Voicebank voice = named(context.pathParam("name"));
    byte[] wav =
        limiter.inTurn(
            () -> {
              Song song = edits.reader().read("sample", SAMPLE.getBytes(UTF_8), null);
              return VoicePreview.sing(song, song.lines(), voice);
            });
    context.contentType("audio/wav").result(wav);
  }

  /** A bundled song of the voice's language, or else the first. */
  private void song(Context context) {
    Voicebank voice = named(context.pathParam("name"));
    byte[] wav =
        limiter.inTurn(
            () -> {
              List<SongFile> files = BundledSongs.list();
              Song song =
                  files.stream()
                      .map(file -> edits.reader().read(file, null))
                      .filter(each -> voice.info().sings(each.language()))
                      .findFirst()
                      .orElseGet(() -> edits.reader().read(files.get(0), null));
              return VoicePreview.sing(song, song.lines(), voice, SONG_SECONDS);
            });
    context.contentType("audio/wav").result(wav);
  }

  private void preview(Context context) throws IOException {
    JsonFields fields = JsonFields.read(context, RequestLimiter.MAX_JSON_BYTES);
    context.contentType("audio/wav").result(limiter.inTurn(() -> preview(fields)));
  }

  private byte[] preview(JsonFields fields) {
    Song song = edits.tryOut(fields);
    List<LyricLine> lines = song.lines();
    if (fields.has("lineIndex")) {
      lines = List.of(lines.get(fields.whole("lineIndex", 0, lines.size() - 1)));
    }
    Voicebank voice =
        Optional.ofNullable(song.voice())
            .flatMap(this::find)
            .orElseGet(() -> named(stage.instrument().position().voice()));
    return VoicePreview.sing(song, lines, voice);
  }

  private Optional<Voicebank> find(String name) {
    return stage.voices().stream().filter(v -> v.info().name().equalsIgnoreCase(name)).findFirst();
  }

  private Voicebank named(String name) {
    return find(name)
        .orElseThrow(() -> new RequestRefusal(HttpStatus.NOT_FOUND, "There is no such voice."));
  }
}
