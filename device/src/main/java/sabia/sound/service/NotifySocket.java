package sabia.sound.service;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.jna.Native;
import com.sun.jna.Platform;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.Map;

/** Sends the datagrams of sd_notify(3). Java's own Unix sockets carry only streams. */
final class NotifySocket {
  static final short AF_UNIX = 1;
  static final int SOCK_DGRAM = 2;
  private static final int MSG_DONTWAIT = 0x40;
  private static final int SOCK_CLOEXEC = 0x80000;

  static {
    Native.register(NotifySocket.class, Platform.C_LIBRARY_NAME);
  }

  private final Map<String, byte[]> messages = new HashMap<>();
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

  /** Never waits, nor allocates for a message sent before. Returns whether it was taken. */
  boolean send(String message) {
    byte[] data = messages.computeIfAbsent(message, text -> text.getBytes(UTF_8));
    int socket = socket(AF_UNIX, SOCK_DGRAM | SOCK_CLOEXEC, 0);
    if (socket < 0) {
      return false;
    }
    int sent = sendto(socket, data, data.length, MSG_DONTWAIT, address, address.length);
    close(socket);
    return sent == data.length;
  }

  static native int socket(int domain, int type, int protocol);

  static native int close(int socket);

  private static native int sendto(
      int socket, byte[] data, int size, int flags, byte[] address, int addressSize);
}
