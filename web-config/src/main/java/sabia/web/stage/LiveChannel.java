package sabia.web.stage;

import io.javalin.config.RoutesConfig;
import io.javalin.websocket.WsCloseStatus;
import io.javalin.websocket.WsContext;
import io.javalin.websocket.WsMessageContext;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Supplier;
import sabia.perform.position.Position;
import sabia.web.access.AccessFilter;
import sabia.web.access.PairedPhones;
import sabia.web.http.Json;
import sabia.web.http.RequestRefusal;
import sabia.web.instrument.InstrumentApi;

/**
 * The live channel: status and sound out, keys in. Its one thread looks at the instrument a hundred
 * times a second while a page is open, so that the audio thread has nobody to wake.
 */
public final class LiveChannel implements AutoCloseable {
  static final int MAX_CLIENTS = 48;
  private static final long ROUND_NANOS = TimeUnit.MILLISECONDS.toNanos(10);
  private static final int ROUNDS_PER_CHECK_UP = 25;

  private final InstrumentApi stage;
  private final PairedPhones phones;
  private final Supplier<StageStatus> status;
  private final Consumer<RuntimeException> bugs;
  private final Map<String, LiveClient> clients = new ConcurrentHashMap<>();
  private final Thread thread = new Thread(this::run, "sabia-live");
  private volatile boolean closed;

  // Of the thread.
  private int round;
  private int placeHash;
  private String statusText = "";

  public LiveChannel(
      InstrumentApi stage,
      PairedPhones phones,
      Supplier<StageStatus> status,
      Consumer<RuntimeException> bugs) {
    this.stage = stage;
    this.phones = phones;
    this.status = status;
    this.bugs = bugs;
    thread.setDaemon(true);
  }

  public void addTo(RoutesConfig routes) {
    routes.ws(
        "/api/live",
        socket -> {
          socket.onConnect(this::join);
          socket.onMessage(this::receive);
          socket.onClose(this::leave);
          socket.onError(this::leave);
        });
  }

  public void start() {
    thread.start();
  }

  private synchronized void join(WsContext context) {
    if (clients.size() >= MAX_CLIENTS) {
      context.closeSession(WsCloseStatus.TRY_AGAIN_LATER, "Too many pages are open.");
      return;
    }
    String caller = context.attribute(AccessFilter.CALLER);
    clients.put(
        context.sessionId(), new LiveClient(context.session, String.valueOf(caller), stage));
    LockSupport.unpark(thread);
  }

  private void receive(WsMessageContext context) {
    LiveClient client = clients.get(context.sessionId());
    try {
      if (client != null && isWelcome(client)) {
        client.receive(context.message());
      }
    } catch (RequestRefusal refusal) {
      leave(context);
      context.closeSession(WsCloseStatus.POLICY_VIOLATION, refusal.getMessage());
    }
  }

  private void leave(WsContext context) {
    LiveClient client = clients.remove(context.sessionId());
    if (client != null) {
      client.leave();
    }
  }

  private boolean isWelcome(LiveClient client) {
    return client.caller().equals(AccessFilter.LOCAL) || phones.has(client.caller());
  }

  private void run() {
    while (!closed) {
      if (clients.isEmpty()) {
        round = 0;
        LockSupport.park();
        continue;
      }
      try {
        tend();
      } catch (RuntimeException e) {
        bugs.accept(e);
      }
      LockSupport.parkNanos(ROUND_NANOS);
    }
  }

  private void tend() {
    boolean checkUp = round == 0;
    round = (round + 1) % ROUNDS_PER_CHECK_UP;
    if (checkUp) {
      dropTheLost();
    }
    int now = hash(stage.instrument().position());
    if (checkUp || now != placeHash) {
      placeHash = now;
      statusText = Json.text(status.get());
    }
    boolean listened = false;
    for (LiveClient client : clients.values()) {
      client.show(statusText);
      listened |= client.isListening();
    }
    if (listened) {
      ByteBuffer sound = stage.takeSound();
      if (sound.hasRemaining()) {
        clients.values().forEach(client -> client.sound(sound));
      }
    }
  }

  private void dropTheLost() {
    clients.forEach(
        (id, client) -> {
          if (client.isLost() || !isWelcome(client)) {
            clients.remove(id);
            client.disconnect();
          }
        });
  }

  /** A position's own hash would go through the whole song. A check-up mends any collision. */
  private static int hash(Position at) {
    int hash = System.identityHashCode(at.song()) + at.voice().hashCode();
    hash = 1021 * (1021 * hash + Long.hashCode(at.sung())) + at.step();
    return 2 * (16 * hash + at.slot()) + (at.looping() ? 1 : 0);
  }

  @Override
  public void close() {
    closed = true;
    LockSupport.unpark(thread);
    clients.values().forEach(LiveClient::disconnect);
  }
}
