package sabia;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HexFormat;
import sabia.files.Folders;

/** What the tests need from the system around them. */
public final class Shell {
  private Shell() {}

  public static Path fifo(Path file) throws IOException, InterruptedException {
    Process process = new ProcessBuilder("mkfifo", file.toString()).start();
    assertThat(process.waitFor())
        .as(new String(process.getErrorStream().readAllBytes(), UTF_8))
        .isZero();
    return file;
  }

  /** Opens a port, writes bytes given as in {@code "90 3C 64"}, and closes it. */
  public static void send(Path port, String hex) throws IOException {
    Files.write(port, bytes(hex), StandardOpenOption.WRITE);
  }

  public static byte[] bytes(String hex) {
    return HexFormat.ofDelimiter(" ").parseHex(hex);
  }

  /** Skips the test unless the Debian package that holds this file is there. */
  public static void needs(String debianFile) {
    assumeTrue(
        Folders.of(System.getenv()).debianFile(debianFile).isPresent(), debianFile + " is absent");
  }

  public static void needsAlsa() {
    needs("usr/share/alsa/alsa.conf");
  }
}
