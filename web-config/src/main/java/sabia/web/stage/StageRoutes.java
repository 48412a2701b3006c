package sabia.web.stage;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sabia.perform.control.Action;
import sabia.perform.position.Position;
import sabia.song.Song;
import sabia.web.http.Json;
import sabia.web.http.JsonFields;
import sabia.web.http.RequestRefusal;
import sabia.web.instrument.InstrumentApi;
import sabia.web.instrument.RepertoireSync;
import sabia.web.songs.LyricSheet;

/** Following and steering the performance. None of these waits for other work. */
public record StageRoutes(
    InstrumentApi stage, RepertoireSync repertoire, Supplier<StageStatus> status) {
  record OpenLyric(int lyric, @Nullable LyricSheet sheet) {}

  public void addTo(RoutesConfig routes) {
    routes.get("/api/status", context -> Json.send(context, status.get()));
    routes.get("/api/lyric", this::lyric);
    routes.put("/api/position", this::position);
    routes.post("/api/actions/{name}", this::act);
  }

  private void lyric(Context context) throws IOException {
    Song song = stage.instrument().position().song();
    Json.send(
        context,
        new OpenLyric(System.identityHashCode(song), song == null ? null : LyricSheet.of(song)));
  }

  private void position(Context context) throws IOException {
    JsonFields fields = JsonFields.read(context);
    Position now = stage.instrument().position();
    if (fields.has("songId")) {
      int setList = fields.has("setList") ? fields.whole("setList", 0, 999) : now.setList();
      repertoire.open(fields.text("songId"), setList, fields.has("step") ? step(fields) : 0);
    } else {
      stage.instrument().goTo(now.setList(), now.program(), step(fields));
    }
    context.status(HttpStatus.NO_CONTENT);
  }

  private static int step(JsonFields fields) {
    return fields.whole("step", 0, 999_999);
  }

  private void act(Context context) {
    String name = context.pathParam("name");
    stage.act(
        Stream.of(Action.values())
            .filter(a -> a.name().toLowerCase(Locale.ROOT).replace('_', '-').equals(name))
            .findFirst()
            .orElseThrow(
                () -> new RequestRefusal(HttpStatus.NOT_FOUND, "There is no such action.")));
    context.status(HttpStatus.NO_CONTENT);
  }
}
