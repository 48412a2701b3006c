package sabia.host.phone;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import sabia.SabiaException;
import sabia.host.band.BackingsAndTakes;
import sabia.host.phone.capture.AlsaMicrophones;
import sabia.host.stage.Stage;
import sabia.host.stage.StageSetup;
import sabia.web.WebServer;
import sabia.web.access.PageAddresses;
import sabia.web.access.QrCode;

/** Serves the phone page. If it cannot, that is told, and the instrument plays on. */
public final class PageServer {
  private final CompletableFuture<WebServer> server = new CompletableFuture<>();

  private PageServer() {}

  /** Returns at once; the page's addresses go to the log once it listens. */
  public static PageServer start(Stage stage, BackingsAndTakes media, int port) {
    PageServer pageServer = new PageServer();
    Thread starter = new Thread(() -> pageServer.serve(stage, media, port), "sabia-phone");
    starter.setDaemon(true);
    starter.start();
    return pageServer;
  }

  /** Waits until the server listens, or throws why it does not. */
  public int port() {
    try {
      return server.join().port();
    } catch (CompletionException e) {
      throw new SabiaException("The phone page did not start; the log says why.", e);
    }
  }

  /** The player's yes, from a button. Returns whether exactly one phone waited, and is paired. */
  public boolean confirmPairing() {
    return server.isDone() && !server.isCompletedExceptionally() && server.join().confirmPairing();
  }

  private void serve(Stage stage, BackingsAndTakes media, int port) {
    StageSetup setup = stage.setup();
    try {
      StageInstrumentApi api = new StageInstrumentApi(stage, media);
      StageMediaApi mediaApi = new StageMediaApi(api, media, setup.folders());
      WebServer started =
          new WebServer(
              api,
              mediaApi,
              new AlsaMicrophones(Path.of("/")),
              setup.folders(),
              setup.library(),
              port,
              setup.log());
      server.complete(started);
      List<String> addresses = PageAddresses.of(started.port());
      setup.log().accept("The phone page is at " + String.join(" and ", addresses));
      setup.log().accept(String.join("\n", QrCode.text(addresses.get(0))));
    } catch (RuntimeException | LinkageError e) {
      server.completeExceptionally(e);
      String bug = "A bug in Sabiá kept the phone page from starting; please report " + e + ".";
      setup.log().accept(e instanceof SabiaException ? String.valueOf(e.getMessage()) : bug);
    }
  }
}
