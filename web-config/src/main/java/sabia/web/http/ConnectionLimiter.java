package sabia.web.http;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.jetty.io.Connection;

/** Closes connections past a limit for each address, so that nobody can take all there are. */
public final class ConnectionLimiter implements Connection.Listener {
  public static final int MAX_IN_ALL = 256;
  static final int MAX_PER_ADDRESS = 16;

  private final Map<Connection, InetAddress> open = new HashMap<>();

  @Override
  public void onOpened(Connection connection) {
    if (connection.getEndPoint().getRemoteSocketAddress() instanceof InetSocketAddress remote
        && !remote.getAddress().isLoopbackAddress()
        && count(connection, remote.getAddress()) > MAX_PER_ADDRESS) {
      connection.getEndPoint().close();
    }
  }

  @Override
  public synchronized void onClosed(Connection connection) {
    open.remove(connection);
  }

  private synchronized int count(Connection connection, InetAddress address) {
    open.put(connection, address);
    return Collections.frequency(open.values(), address);
  }
}
