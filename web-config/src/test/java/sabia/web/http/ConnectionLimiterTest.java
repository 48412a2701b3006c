package sabia.web.http;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.InetSocketAddress;
import java.net.SocketAddress;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jetty.io.AbstractConnection;
import org.eclipse.jetty.io.ByteArrayEndPoint;
import org.eclipse.jetty.io.Connection;
import org.junit.jupiter.api.Test;

class ConnectionLimiterTest {
  private final ConnectionLimiter connectionLimiter = new ConnectionLimiter();

  @Test
  void oneAddressCannotTakeEveryConnection() {
    List<Connection> many =
        Stream.generate(() -> from("192.0.2.1"))
            .limit(ConnectionLimiter.MAX_PER_ADDRESS + 1)
            .toList();
    assertThat(many.stream().filter(one -> one.getEndPoint().isOpen()))
        .hasSize(ConnectionLimiter.MAX_PER_ADDRESS);
    assertThat(from("192.0.2.2").getEndPoint().isOpen()).isTrue();
    many.forEach(connectionLimiter::onClosed);
    assertThat(from("192.0.2.1").getEndPoint().isOpen()).isTrue();
  }

  /** In memory: no socket is opened. */
  private Connection from(String address) {
    var endPoint =
        new ByteArrayEndPoint() {
          @Override
          public SocketAddress getRemoteSocketAddress() {
            return new InetSocketAddress(address, 1);
          }
        };
    Connection connection =
        new AbstractConnection(endPoint, Runnable::run) {
          @Override
          public void onFillable() {}
        };
    connectionLimiter.onOpened(connection);
    return connection;
  }
}
