package sabia.web;

import io.javalin.Javalin;
import io.javalin.compression.CompressionStrategy;
import io.javalin.config.JavalinConfig;
import io.javalin.config.JettyConfig;
import io.javalin.util.JavalinBindException;
import jakarta.servlet.DispatcherType;
import java.time.Duration;
import java.util.EnumSet;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.NetworkConnectionLimit;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.util.thread.QueuedThreadPool;
import org.eclipse.jetty.websocket.core.server.WebSocketServerComponents;
import org.jspecify.annotations.Nullable;
import sabia.SabiaException;
import sabia.files.Folders;
import sabia.library.LibraryContents;
import sabia.library.SongLibrary;
import sabia.song.read.SongReader;
import sabia.web.access.AccessFilter;
import sabia.web.access.KeyboardTouches;
import sabia.web.access.PairedPhones;
import sabia.web.access.Pairing;
import sabia.web.access.PairingRoutes;
import sabia.web.downloads.BackupRoutes;
import sabia.web.downloads.RenderRoutes;
import sabia.web.downloads.TakeRoutes;
import sabia.web.http.ConnectionLimiter;
import sabia.web.http.ErrorResponses;
import sabia.web.http.PageFiles;
import sabia.web.http.RequestLimiter;
import sabia.web.http.ScratchFolder;
import sabia.web.instrument.InstrumentApi;
import sabia.web.instrument.MediaApi;
import sabia.web.instrument.RepertoireSync;
import sabia.web.songs.ChoiceFields;
import sabia.web.songs.MusicRoutes;
import sabia.web.songs.SetListRoutes;
import sabia.web.songs.SongEdits;
import sabia.web.songs.SongRoutes;
import sabia.web.stage.LiveChannel;
import sabia.web.stage.SettingsRoutes;
import sabia.web.stage.StageRoutes;
import sabia.web.stage.StageStatus;
import sabia.web.voices.ImportRoutes;
import sabia.web.voices.MelodyRoutes;
import sabia.web.voices.MicrophoneRoutes;
import sabia.web.voices.Microphones;
import sabia.web.voices.PromptRoutes;
import sabia.web.voices.RecordingRoutes;
import sabia.web.voices.VoiceRoutes;

/** The server, and the one place where its parts are wired together. */
public final class WebServer implements AutoCloseable {
  /** Those that the limiter may hold, and enough for everything else. */
  private static final int MAX_THREADS = RequestLimiter.PLACES + 12;

  private static final Duration IDLE = Duration.ofSeconds(15);
  private static final int MAX_LIVE_MESSAGE_BYTES = 1024;

  private final Pairing pairing;
  private final LiveChannel live;
  private final RenderRoutes renders;
  private final Javalin javalin;

  /**
   * Returns once it listens, on every network.
   *
   * @param loaded the library as the instrument has it; null if it was given one song instead
   * @param port 0 for any that is free
   */
  public WebServer(
      InstrumentApi stage,
      MediaApi media,
      Microphones microphones,
      Folders folders,
      @Nullable LibraryContents loaded,
      int port,
      Consumer<String> log) {
    long startNanos = System.nanoTime();
    LongSupplier clockMillis = () -> (System.nanoTime() - startNanos) / 1_000_000;
    KeyboardTouches touches = new KeyboardTouches(clockMillis);
    PairedPhones phones = new PairedPhones(folders.home().resolve("phones.txt"));
    phones.faults().forEach(log);
    RepertoireSync repertoire =
        new RepertoireSync(new SongLibrary(folders, stage::prepare), stage.instrument(), loaded);
    SongEdits edits = new SongEdits(repertoire, stage::prepare, new SongReader(folders));
    StageStatus.Reader status = new StageStatus.Reader(stage, media, repertoire, phones);
    RequestLimiter limiter = new RequestLimiter();
    ErrorResponses errorResponses = new ErrorResponses(log);
    pairing = new Pairing(phones, touches, clockMillis);
    live = new LiveChannel(stage, phones, status, errorResponses::bug);
    ScratchFolder.sweep(folders);
    renders = new RenderRoutes(media, repertoire, folders, errorResponses);
    javalin =
        Javalin.create(
            config -> {
              quieten(config);
              bound(config.jetty, port, new AccessFilter(phones));
              errorResponses.addTo(config);
              PageFiles.addTo(config.routes);
              live.addTo(config.routes);
              new PairingRoutes(pairing, phones).addTo(config.routes);
              new StageRoutes(stage, repertoire, status).addTo(config.routes);
              new SongRoutes(repertoire, edits, new ChoiceFields(stage, media), limiter)
                  .addTo(config.routes);
              new SetListRoutes(repertoire, limiter).addTo(config.routes);
              new MusicRoutes(repertoire, folders, limiter).addTo(config.routes);
              renders.addTo(config.routes, limiter);
              new TakeRoutes(media.takes(), limiter).addTo(config.routes);
              new VoiceRoutes(stage, edits, limiter).addTo(config.routes);
              new ImportRoutes(stage, media, folders, errorResponses).addTo(config.routes, limiter);
              new MicrophoneRoutes(microphones).addTo(config.routes);
              new RecordingRoutes(folders, limiter).addTo(config.routes);
              new PromptRoutes(stage, folders, limiter).addTo(config.routes);
              new MelodyRoutes(repertoire, media.takes(), folders, limiter).addTo(config.routes);
              new SettingsRoutes(stage, touches).addTo(config.routes);
              new BackupRoutes(stage, media, repertoire, folders, limiter).addTo(config.routes);
            });
    try {
      javalin.start();
    } catch (JavalinBindException e) {
      throw new SabiaException(
          "The phone page cannot use port " + port + "; stop what has it, or give --port.", e);
    }
    stage.listen(touches);
    live.start();
  }

  public int port() {
    return javalin.port();
  }

  /** The player's yes, from a button. Returns whether exactly one phone waited, and is paired. */
  public boolean confirmPairing() {
    return pairing.confirm();
  }

  private static void quieten(JavalinConfig config) {
    config.startup.showJavalinBanner = false;
    config.startup.showOldJavalinVersionWarning = false;
    config.startup.startupWatcherEnabled = false;
    config.http.compressionStrategy = CompressionStrategy.NONE;
    config.http.prefer405over404 = true;
  }

  private static void bound(JettyConfig jetty, int port, AccessFilter access) {
    QueuedThreadPool threads = new QueuedThreadPool(MAX_THREADS, 2);
    threads.setName("sabia-web");
    threads.setDaemon(true);
    threads.setReservedThreads(0);
    jetty.threadPool = threads;
    jetty.addConnector(
        (server, http) -> {
          http.setSendServerVersion(false);
          ServerConnector connector =
              new ServerConnector(server, 1, 1, new HttpConnectionFactory(http));
          connector.setPort(port);
          connector.setIdleTimeout(IDLE.toMillis());
          connector.addEventListener(new ConnectionLimiter());
          server.addBean(new NetworkConnectionLimit(ConnectionLimiter.MAX_IN_ALL, connector));
          return connector;
        });
    jetty.modifyServletContextHandler(
        handler -> handler.addFilter(access, "/*", EnumSet.of(DispatcherType.REQUEST)));
    jetty.modifyWebSocketServletFactory(
        sockets -> {
          sockets.setIdleTimeout(IDLE);
          sockets.setMaxTextMessageSize(MAX_LIVE_MESSAGE_BYTES);
          sockets.setMaxBinaryMessageSize(MAX_LIVE_MESSAGE_BYTES);
        });
    // Browsers offer compression, which would cost each page a deflater and the sound some delay.
    jetty.modifyServer(
        server ->
            WebSocketServerComponents.ensureWebSocketComponents(server)
                .getExtensionRegistry()
                .unregister("permessage-deflate"));
  }

  @Override
  public void close() {
    live.close();
    javalin.stop();
    renders.close();
  }
}
