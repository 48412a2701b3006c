package sabia.web.stage;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.io.IOException;
import java.util.List;
import sabia.web.access.KeyboardTouches;
import sabia.web.http.Json;
import sabia.web.http.JsonFields;
import sabia.web.instrument.InstrumentApi;

/** The settings, and what there is to choose from. */
public record SettingsRoutes(InstrumentApi stage, KeyboardTouches touches) {
  record Devices(List<InstrumentApi.Device> cards, List<InstrumentApi.Device> keyboards) {}

  public void addTo(RoutesConfig routes) {
    routes.get("/api/settings", context -> Json.send(context, stage.settings()));
    routes.patch("/api/settings", this::change);
    routes.get(
        "/api/devices",
        context -> Json.send(context, new Devices(stage.cards(), stage.keyboards())));
    routes.get("/api/styles", context -> Json.send(context, stage.styles()));
    routes.get("/api/learn", context -> Json.send(context, touches.last()));
    routes.get("/api/learn/keyboard", context -> Json.send(context, touches.learner().learned()));
    routes.post("/api/learn/keyboard", this::startLearning);
  }

  private void startLearning(Context context) throws IOException {
    touches.learner().start();
    Json.send(context, touches.learner().learned());
  }

  private void change(Context context) throws IOException {
    stage.change(JsonFields.read(context).values());
    Json.send(context, stage.settings());
  }
}
