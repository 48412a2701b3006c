package sabia.web.stage;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sabia.library.SetList;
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
    routes.put("/api/clock", this::playFrom);
    routes.put("/api/loop", this::loop);
    routes.delete("/api/loop", context -> loop(context, 0, 0));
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
      int step = fields.has("step") ? step(fields) : 0;
      int program = fields.has("program") ? fields.whole("program", 0, SetList.MAX_SONGS - 1) : -1;
      // A song may stand twice in a list, as an encore does.
      if (standsAt(fields.text("songId"), setList, program)) {
        stage.instrument().goTo(setList, program, step);
      } else {
        repertoire.open(fields.text("songId"), setList, step);
      }
    } else {
      stage.instrument().goTo(now.setList(), now.program(), step(fields));
    }
    context.status(HttpStatus.NO_CONTENT);
  }

  private boolean standsAt(String id, int setList, int program) {
    RepertoireSync.View view = repertoire.view();
    List<String> ids =
        view.inUse() && setList < view.banks().size()
            ? view.banks().get(setList).songIds()
            : List.of();
    return program >= 0 && program < ids.size() && ids.get(program).equals(id);
  }

  private void playFrom(Context context) throws IOException {
    JsonFields fields = JsonFields.read(context);
    Song song = openSong();
    if (song.melody().isEmpty()) {
      throw new RequestRefusal(
          HttpStatus.UNPROCESSABLE_CONTENT,
          "This song has no melody, so its clock can only start at the top.");
    }
    int step = fields.whole("step", 0, song.steps().size() - 1);
    stage.instrument().playFrom(step, fields.has("autoSing") && fields.flag("autoSing"));
    context.status(HttpStatus.NO_CONTENT);
  }

  private void loop(Context context) throws IOException {
    JsonFields fields = JsonFields.read(context);
    int steps = openSong().steps().size();
    int first = fields.whole("firstStep", 0, steps - 1);
    loop(context, first, fields.whole("endStep", first + 1, steps));
  }

  private void loop(Context context, int firstStep, int endStep) {
    stage.instrument().loop(firstStep, endStep);
    context.status(HttpStatus.NO_CONTENT);
  }

  private Song openSong() {
    Song song = stage.instrument().position().song();
    if (song == null) {
      throw new RequestRefusal(HttpStatus.CONFLICT, "No song is open; add one first.");
    }
    return song;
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
