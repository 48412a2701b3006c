package sabia.web.access;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import sabia.web.http.Json;
import sabia.web.http.RequestRefusal;

/** Pairing, and the list of paired phones. */
public record PairingRoutes(Pairing pairing, PairedPhones phones) {
  static final String PATH = "/api/pairing";

  /** The longest that browsers allow. Each visit starts it afresh. */
  private static final int COOKIE_SECONDS = 400 * 24 * 3600;

  /**
   * How a caller stands.
   *
   * @param button whether the button would pair it
   */
  record Standing(boolean paired, List<Integer> keys, boolean button) {}

  record Listed(String id, String name, String since, boolean you) {}

  public void addTo(RoutesConfig routes) {
    routes.get(PATH, this::poll);
    routes.post(PATH, this::ask);
    routes.get("/api/phones", this::list);
    routes.post("/api/phones", this::letIn);
    routes.delete("/api/phones/{id}", this::revoke);
  }

  private void ask(Context context) throws IOException {
    if (context.attribute(AccessFilter.CALLER) != null) {
      poll(context);
      return;
    }
    Pairing.Request request = pairing.ask(context.req().getRemoteAddr(), name(context));
    setCookie(context, request.token());
    Json.send(context, new Standing(false, request.keys(), pairing.waiting() == 1));
  }

  private void poll(Context context) throws IOException {
    String token = AccessFilter.token(context.req());
    Optional<Pairing.Request> request = pairing.poll(token);
    boolean known = phones.idOf(token).isPresent();
    if (known) {
      setCookie(context, token);
    }
    Json.send(
        context,
        new Standing(
            known || context.attribute(AccessFilter.CALLER) != null,
            request.map(Pairing.Request::keys).orElse(List.of()),
            request.isPresent() && pairing.waiting() == 1));
  }

  private void list(Context context) throws IOException {
    String caller = context.attribute(AccessFilter.CALLER);
    Json.send(
        context,
        phones.all().stream()
            .map(p -> new Listed(p.id(), p.name(), p.day(), p.id().equals(caller)))
            .toList());
  }

  /** For a computer with no keyboard and no button: whoever sits at it can touch the instrument. */
  private void letIn(Context context) {
    if (!AccessFilter.LOCAL.equals(context.attribute(AccessFilter.CALLER))) {
      throw new RequestRefusal(
          HttpStatus.FORBIDDEN, "Only the instrument's own screen can let a phone in.");
    }
    if (!pairing.confirm()) {
      throw new RequestRefusal(
          HttpStatus.CONFLICT, "Exactly one phone must be asking; ask on the phone first.");
    }
    context.status(HttpStatus.NO_CONTENT);
  }

  private void revoke(Context context) {
    if (!phones.has(context.pathParam("id"))) {
      throw new RequestRefusal(HttpStatus.NOT_FOUND, "No such phone is paired.");
    }
    phones.revoke(context.pathParam("id"));
    context.status(HttpStatus.NO_CONTENT);
  }

  private static void setCookie(Context context, String token) {
    context.header(
        "Set-Cookie",
        "%s=%s; Path=/; Max-Age=%s; HttpOnly; SameSite=Strict"
            .formatted(AccessFilter.COOKIE, token, COOKIE_SECONDS));
  }

  /** Made only of words from here, since a stranger may be asking. */
  private static String name(Context context) {
    String agent = String.valueOf(context.userAgent());
    String kind =
        Stream.of("iPhone", "iPad", "Android", "Windows", "Mac", "Linux")
            .filter(agent::contains)
            .findFirst()
            .orElse("Phone");
    return kind + " (" + context.req().getRemoteAddr() + ")";
  }
}
