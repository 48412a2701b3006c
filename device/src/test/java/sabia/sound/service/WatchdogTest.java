package sabia.sound.service;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLong;
import com.sun.jna.Platform;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WatchdogTest {
  interface SocketCalls extends Library {
    int bind(int socket, byte[] address, int size);

    NativeLong recv(int socket, byte[] data, NativeLong size, int flags);
  }

  private final AtomicLong periods = new AtomicLong();
  private final List<String> sent = new ArrayList<>();

  @Test
  void itIsFedOnlyWhileTheAudioLoopGoesRound() {
    Watchdog watchdog = new Watchdog(sent::add, periods::get);
    watchdog.tend();
    periods.incrementAndGet();
    for (int round = 0; round < 20; round++) {
      watchdog.tend();
    }
    assertThat(sent).containsExactly("READY=1", "WATCHDOG=1");
    periods.incrementAndGet();
    watchdog.tend();
    assertThat(sent).containsExactly("READY=1", "WATCHDOG=1", "WATCHDOG=1");
  }

  @Test
  void readyIsSaidUntilItIsHeard() {
    Watchdog watchdog = new Watchdog(word -> sent.add(word) && sent.size() > 1, periods::get);
    for (int round = 0; round < 4; round++) {
      watchdog.tend();
    }
    assertThat(sent).containsExactly("READY=1", "READY=1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "@"})
  @EnabledOnOs(OS.LINUX)
  @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void theWordsReachARealSocketNamedOrAbstract(String prefix, @TempDir Path folder) {
    String name = prefix + folder.resolve("notify");
    assertThat(new NotifySocket(name).send("READY=1")).isFalse();

    SocketCalls libc = Native.load(Platform.C_LIBRARY_NAME, SocketCalls.class);
    int socket = NotifySocket.socket(NotifySocket.AF_UNIX, NotifySocket.SOCK_DGRAM, 0);
    byte[] address = NotifySocket.address(name);
    assertThat(libc.bind(socket, address, address.length)).isZero();
    assertThat(folder.resolve("notify").toFile().exists()).isEqualTo(prefix.isEmpty());
    try (Watchdog running =
        Watchdog.start(Map.of("NOTIFY_SOCKET", name), periods::incrementAndGet)) {
      for (String word : List.of("READY=1", "WATCHDOG=1")) {
        byte[] data = new byte[64];
        int size = libc.recv(socket, data, new NativeLong(data.length), 0).intValue();
        assertThat(new String(data, 0, size, UTF_8)).isEqualTo(word);
      }
    } finally {
      NotifySocket.close(socket);
    }
  }
}
