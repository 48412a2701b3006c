package sabia.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import sabia.SabiaException;
import sabia.files.Folders;

/** Median times from starting {@code sabia play}, by its launcher, to reading {@code ready}. */
record LaunchTimes(long withPageNanos, long withoutPageNanos) {
  static LaunchTimes time(Folders folders, Path fifo, int runs)
      throws IOException, InterruptedException {
    long[] with = new long[runs];
    long[] without = new long[runs];
    for (int run = 0; run < runs; run++) {
      with[run] = launch(folders, fifo, "--port=0");
      without[run] = launch(folders, fifo, "--no-web");
    }
    Arrays.sort(with);
    Arrays.sort(without);
    return new LaunchTimes(with[runs / 2], without[runs / 2]);
  }

  private static long launch(Folders folders, Path fifo, String option)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(sabia());
    command.addAll(List.of("play", "--audio=null", "--midi=" + fifo, option));
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD);
    builder.environment().put("SABIA_HOME", folders.home().toString());
    // A service's variables would have it pass for the service.
    builder.environment().keySet().removeAll(List.of("RUNTIME_DIRECTORY", "NOTIFY_SOCKET"));
    long startNanos = System.nanoTime();
    Process process = builder.start();
    try (BufferedReader out = process.inputReader(UTF_8)) {
      if (!String.valueOf(out.readLine()).startsWith("ready")) {
        throw new SabiaException("Sabiá did not start; run `sabia play` to see why.");
      }
      return System.nanoTime() - startNanos;
    } finally {
      process.destroyForcibly().waitFor();
    }
  }

  private static List<String> sabia() {
    String launcher = System.getProperty("sabia.launcher");
    if (launcher != null) {
      return List.of(launcher);
    }
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), "sabia.cli.Main"));
    return command;
  }
}
