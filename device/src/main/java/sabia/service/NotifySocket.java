package sabia.service;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLong;
import com.sun.jna.Platform;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Sends the datagrams of sd_notify(3). Java's own Unix sockets carry only streams. */
final class NotifySocket {
  static final short AF_UNIX = 1;
  static final int SOCK_DGRAM = 2;
  private static final int MSG_DONTWAIT = 0x40;
  private static final int SOCK_CLOEXEC = 0x80000;

  interface SocketCalls extends Library {
    int socket(int domain, int type, int protocol);

    NativeLong sendto(
        int socket, byte[] data, NativeLong size, int flags, byte[] address, int addressSize);

    int close(int socket);
  }

  private final SocketCalls libc = Native.load(Platform.C_LIBRARY_NAME, SocketCalls.class);
  private final byte[] address;

  NotifySocket(String name) {
    address = address(name);
  }

  /** A {@code sockaddr_un}. A name that starts with {@code @} is in the abstract namespace. */
  static byte[] address(String name) {
    byte[] path = name.replaceFirst("^@", "\0").getBytes(UTF_8);
    return ByteBuffer.allocate(Short.BYTES + path.length)
        .order(ByteOrder.nativeOrder())
        .putShort(AF_UNIX)
        .put(path)
        .array();
  }

  /** Never waits. Returns whether the message was taken. */
  boolean send(String message) {
    byte[] data = message.getBytes(UTF_8);
    int socket = libc.socket(AF_UNIX, SOCK_DGRAM | SOCK_CLOEXEC, 0);
    if (socket < 0) {
      return false;
    }
    NativeLong sent =
        libc.sendto(
            socket, data, new NativeLong(data.length), MSG_DONTWAIT, address, address.length);
    libc.close(socket);
    return sent.longValue() == data.length;
  }
}
