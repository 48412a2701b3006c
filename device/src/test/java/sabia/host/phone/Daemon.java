package sabia.host.phone;

import static org.assertj.core.api.Assertions.assertThat;
import static sabia.Eventually.eventually;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import sabia.Shell;
import sabia.cli.TestLauncher;

/** The whole instrument in processes of its own, with a FIFO for a keyboard. */
final class Daemon implements AutoCloseable {
  private static final Pattern LISTENING = Pattern.compile("phone page is at http://[^:]+:(\\d+)");

  private final Path home;
  private final List<String> arguments;
  private final String javaFlags;
  private Process process;
  private int port;

  Daemon(Path home, String... arguments) throws Exception {
    this(home, 0, arguments);
  }

  Daemon(Path home, int port, String... arguments) throws Exception {
    this(home, port, "", List.of(arguments));
  }

  /** Both processes get the flags. */
  Daemon(Path home, int port, String javaFlags, List<String> arguments) throws Exception {
    this.javaFlags = javaFlags;
    this.port = port;
    this.home = Files.createDirectories(home);
    this.arguments = arguments;
    Shell.fifo(home.resolve("keys"));
    try {
      start();
    } catch (RuntimeException | AssertionError e) {
      close();
      throw e;
    }
  }

  /** On the same port as before, if it has run before. */
  void start() throws IOException {
    List<String> command = new ArrayList<>(List.of("play", "--midi=keys", "--port=" + port));
    command.addAll(arguments);
    ProcessBuilder builder =
        TestLauncher.of(home, List.of(), command)
            .directory(home.toFile())
            .redirectErrorStream(true)
            .redirectOutput(home.resolve("log").toFile());
    builder.environment().put("TEST_JAVA_FLAGS", javaFlags);
    process = builder.start();
    eventually(() -> assertThat(log().contains("phone page") || !process.isAlive()).isTrue());
    Matcher listening = LISTENING.matcher(log());
    port = listening.find() ? Integer.parseInt(listening.group(1)) : port;
    assertThat(port).as(log()).isPositive();
  }

  boolean isAlive() {
    return process.isAlive();
  }

  /** The launcher, whose children are the sound process and the host. */
  Process process() {
    return process;
  }

  int port() {
    return port;
  }

  Path home() {
    return home;
  }

  String log() throws IOException {
    return new String(Files.readAllBytes(home.resolve("log")), StandardCharsets.UTF_8);
  }

  /** A client on the instrument itself. */
  ApiClient client() {
    return new ApiClient(port);
  }

  void midi(String hex) throws IOException {
    Shell.send(home.resolve("keys"), hex);
  }

  /** Strikes and lifts a key, and returns once it has been sung. */
  void sing(int key) throws Exception {
    Object sung = client().status().get("syllable");
    // Keys that come closer together than this are one chord.
    Thread.sleep(60);
    midi("90 %02X 64 %02X 00".formatted(key, key));
    eventually(() -> assertThat(client().status().get("syllable")).isNotEqualTo(sung));
  }

  void stop() throws InterruptedException {
    process.destroy();
    process.waitFor();
  }

  /** Kills it, as a power cut would. */
  @Override
  public void close() {
    if (process != null) {
      TestLauncher.killAll(process);
    }
  }
}
