package sabia.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import sabia.files.Folders;
import sabia.threads.ChildProcess;
import sabia.voice.catalog.StockVoices;

/** Builds a stock voice outside the host, whose heap is small. */
public final class StockVoiceJob implements ChildProcess.Job {
  static Path ensureBuilt(String name, Folders folders, Consumer<String> progress) {
    Path file = StockVoices.file(name, folders);
    if (!Files.exists(file)) {
      ChildProcess.run(
          StockVoiceJob.class,
          List.of(name, folders.home().toString(), folders.cache().toString()),
          progress);
    }
    return file;
  }

  @Override
  public void run(List<String> arguments, Consumer<String> progress) {
    Folders folders = new Folders(Path.of(arguments.get(1)), Path.of(arguments.get(2)));
    StockVoices.ensureBuilt(arguments.get(0), folders, progress);
  }
}
