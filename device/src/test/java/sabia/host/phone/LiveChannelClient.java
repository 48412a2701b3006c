package sabia.host.phone;

import java.net.URI;
import java.net.http.WebSocket;
import java.nio.ByteBuffer;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.atomic.AtomicLong;

/** A page's end of the live channel, which answers the heartbeat as a page does. */
final class LiveChannelClient implements WebSocket.Listener, AutoCloseable {
  final AtomicLong soundBytes = new AtomicLong();
  volatile String status = "";
  volatile boolean closed;
  volatile boolean silent;

  private final WebSocket socket;

  LiveChannelClient(ApiClient client) {
    WebSocket.Builder builder = ApiClient.HTTP.newWebSocketBuilder();
    for (int i = 0; i < client.headers().length; i += 2) {
      builder.header(client.headers()[i], client.headers()[i + 1]);
    }
    URI uri = URI.create("ws://127.0.0.1:" + client.port() + "/api/live");
    socket = builder.buildAsync(uri, this).join();
  }

  synchronized void send(String message) {
    socket.sendText(message, true).exceptionally(gone -> socket).join();
  }

  @Override
  public CompletionStage<?> onText(WebSocket from, CharSequence text, boolean last) {
    status = text.toString();
    if (!silent && socket != null) {
      send("{}");
    }
    from.request(1);
    return null;
  }

  @Override
  public CompletionStage<?> onBinary(WebSocket from, ByteBuffer data, boolean last) {
    soundBytes.addAndGet(data.remaining());
    from.request(1);
    return null;
  }

  @Override
  public CompletionStage<?> onClose(WebSocket from, int code, String reason) {
    closed = true;
    return null;
  }

  @Override
  public void onError(WebSocket from, Throwable error) {
    closed = true;
  }

  @Override
  public void close() {
    socket.abort();
  }
}
