package sabia.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import sabia.SabiaException;
import sabia.files.Folders;
import sabia.link.SharedMemory;
import sabia.link.SharedMemory.Word;

/** A {@code sabia play}, started by its launcher as a user would, which has said {@code ready}. */
final class PlayingInstrument implements AutoCloseable {
  /** From starting the launcher to reading {@code ready}. */
  final long launchNanos;

  private final Process launcher;

  PlayingInstrument(Folders folders, String... options) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(System.getProperty("sabia.launcher", "sabia"));
    command.add("play");
    command.addAll(List.of(options));
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD);
    builder.environment().put("SABIA_HOME", folders.home().toString());
    // A service's variables would have it pass for the service.
    builder.environment().keySet().removeAll(List.of("RUNTIME_DIRECTORY", "NOTIFY_SOCKET"));
    long startNanos = System.nanoTime();
    launcher = builder.start();
    Runtime.getRuntime().addShutdownHook(new Thread(this::close));
    try (BufferedReader out = launcher.inputReader(UTF_8)) {
      if (!String.valueOf(out.readLine()).startsWith("ready")) {
        close();
        throw new SabiaException("Sabiá did not start; run `sabia play` to see why.");
      }
      launchNanos = System.nanoTime() - startNanos;
    }
  }

  /** Only to be read. */
  SharedMemory memory() {
    return SharedMemory.map(Path.of("/proc/" + launcher.pid() + "/fd/9"));
  }

  ResidentMemory residentMemory(SharedMemory memory) {
    return new ResidentMemory(
        memory.get(Word.SOUND_PID), memory.get(Word.HOST_PID), launcher.pid());
  }

  @Override
  public void close() {
    launcher.destroy();
    launcher.onExit().join();
  }
}
