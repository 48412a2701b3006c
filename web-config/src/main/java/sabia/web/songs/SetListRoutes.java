package sabia.web.songs;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.util.List;
import sabia.library.SetList;
import sabia.web.http.Json;
import sabia.web.http.JsonFields;
import sabia.web.http.RequestLimiter;
import sabia.web.http.RequestRefusal;
import sabia.web.instrument.RepertoireSync;

/** The set lists, read and written whole. */
public record SetListRoutes(RepertoireSync repertoire, RequestLimiter limiter) {

  /** An automatic list is not the user's: it holds songs that are in no other. */
  record Bank(String name, List<String> songIds, boolean automatic) {}

  record Banks(int revision, List<Bank> setLists) {}

  public void addTo(RoutesConfig routes) {
    routes.get("/api/set-lists", context -> Json.send(context, banks(repertoire.freshView())));
    routes.put("/api/set-lists", limiter.admitting(this::save));
  }

  private void save(Context context) throws IOException {
    JsonFields fields = JsonFields.read(context);
    int revision = fields.whole("revision", Integer.MIN_VALUE, Integer.MAX_VALUE);
    List<SetList> lists = fields.list("setLists").stream().map(SetListRoutes::setList).toList();
    Json.send(context, limiter.inTurn(() -> replace(revision, lists)));
  }

  private Banks replace(int revision, List<SetList> lists) {
    if (revision != own(repertoire.view()).hashCode()) {
      throw new RequestRefusal(
          HttpStatus.CONFLICT, "The set lists were changed elsewhere; make your change again.");
    }
    repertoire.library().saveSetLists(lists);
    repertoire.refresh();
    return banks(repertoire.view());
  }

  private static SetList setList(Object value) {
    JsonFields fields = JsonFields.of(value);
    return SetList.named(
        fields.text("name"), fields.list("songIds").stream().map(String::valueOf).toList());
  }

  private static List<SetList> own(RepertoireSync.View view) {
    return view.library().automatic() ? List.of() : view.library().setLists();
  }

  private static Banks banks(RepertoireSync.View view) {
    List<SetList> own = own(view);
    return new Banks(
        own.hashCode(),
        view.banks().stream()
            .map(list -> new Bank(list.name(), list.songIds(), !own.contains(list)))
            .toList());
  }
}
