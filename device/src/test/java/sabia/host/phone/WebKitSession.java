package sabia.host.phone;

import static sabia.Eventually.eventually;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.openqa.selenium.Dimension;
import org.openqa.selenium.ImmutableCapabilities;
import org.openqa.selenium.remote.RemoteWebDriver;

/** Debian's WebKit, which is the engine of every browser on an iPhone, on a screen of its own. */
final class WebKitSession implements AutoCloseable {
  private final List<Process> processes = new ArrayList<>();

  /** All that it stores goes in the folder. */
  Browser open(Path folder) throws IOException {
    Process screen =
        start(
            new ProcessBuilder(
                Browser.program("usr/bin/Xvfb").toString(),
                "-displayfd",
                "1",
                "-nolisten",
                "tcp",
                "-screen",
                "0",
                "600x1000x24"));
    int port = freePort();
    ProcessBuilder server =
        new ProcessBuilder(Browser.program("usr/bin/WebKitWebDriver").toString(), "--port=" + port)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD);
    server
        .environment()
        .keySet()
        .removeIf(name -> name.matches("(?i).*_proxy|XDG_.*|WAYLAND_DISPLAY"));
    server
        .environment()
        .putAll(
            Map.of(
                "DISPLAY",
                ":" + screen.inputReader().readLine(),
                "HOME",
                folder.toString(),
                "XDG_RUNTIME_DIR",
                folder.toString(),
                "NO_AT_BRIDGE",
                "1",
                "LIBGL_ALWAYS_SOFTWARE",
                "1"));
    start(server);
    eventually(
        () -> {
          try {
            new Socket(InetAddress.getLoopbackAddress(), port).close();
          } catch (IOException e) {
            throw new AssertionError("WebKitWebDriver does not listen", e);
          }
        });
    RemoteWebDriver driver =
        new RemoteWebDriver(
            URI.create("http://127.0.0.1:" + port).toURL(),
            new ImmutableCapabilities("browserName", "MiniBrowser"),
            /* enableTracing= */ false);
    driver.manage().window().setSize(new Dimension(400, 820));
    return new Browser(driver, "127.0.0.1");
  }

  private Process start(ProcessBuilder builder) throws IOException {
    Process process = builder.redirectError(ProcessBuilder.Redirect.DISCARD).start();
    processes.add(0, process);
    return process;
  }

  private static int freePort() throws IOException {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    }
  }

  @Override
  public void close() {
    for (Process process : processes) {
      process.descendants().forEach(ProcessHandle::destroy);
      process.destroy();
      process.onExit().join();
    }
  }
}
