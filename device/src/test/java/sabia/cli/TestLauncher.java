package sabia.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static sabia.Eventually.eventually;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Runs commands through the launcher's own scripts, with the classes under test. */
public final class TestLauncher {
  private TestLauncher() {}

  /** The wrapper is a command that runs the launcher, such as {@code env}; it may be empty. */
  public static ProcessBuilder of(Path home, List<String> wrapper, List<String> arguments)
      throws IOException {
    List<String> command = new ArrayList<>(wrapper);
    command.add(Path.of("src/test/sh/launcher.sh").toAbsolutePath().toString());
    command.addAll(arguments);
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().putAll(TestPlaces.environment(home));
    builder.environment().put("TEST_JAVA", System.getProperty("java.home") + "/bin/java");
    builder.environment().put("TEST_CLASS_PATH", System.getProperty("java.class.path"));
    return builder;
  }

  public static Optional<ProcessHandle> sound(Process play) {
    return child(play, "sound.options");
  }

  public static Optional<ProcessHandle> host(Process play) {
    return child(play, "host.options");
  }

  /** Kills the launcher and all that it started at once, as a power cut would. */
  public static void killAll(Process play) {
    List<ProcessHandle> all = play.descendants().toList();
    play.destroyForcibly();
    all.forEach(ProcessHandle::destroyForcibly);
    play.onExit().join();
    eventually(() -> assertThat(all).noneMatch(TestLauncher::runs));
  }

  /** Unlike {@link ProcessHandle#isAlive}, false for one that only waits to be reaped. */
  public static boolean runs(ProcessHandle process) {
    return process.isAlive() && process.info().command().isPresent();
  }

  private static Optional<ProcessHandle> child(Process play, String mark) {
    return play.children()
        .filter(child -> child.info().commandLine().orElse("").contains(mark))
        .findFirst();
  }
}
