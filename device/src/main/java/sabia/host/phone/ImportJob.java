package sabia.host.phone;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import sabia.SabiaException;
import sabia.files.Folders;
import sabia.threads.ChildProcess;
import sabia.voice.catalog.ImportedVoices;

/** Builds an uploaded voice in a child process. */
public final class ImportJob implements ChildProcess.Job {
  private static final String NAME = ".name";
  private static final String LANGUAGE = ".language";
  private static final String REPORT = ".report";

  /**
   * What the user wrote, and the report, go in files beside the source, for the caller to clear.
   */
  static List<String> add(
      Folders folders,
      Path source,
      String name,
      @Nullable String language,
      Consumer<String> steps) {
    try {
      Files.writeString(source.resolveSibling(NAME), name);
      if (language != null) {
        Files.writeString(source.resolveSibling(LANGUAGE), language);
      }
      ChildProcess.run(
          ImportJob.class,
          List.of(source.toString(), folders.home().toString(), folders.cache().toString()),
          steps);
      return Files.readAllLines(source.resolveSibling(REPORT));
    } catch (IOException e) {
      throw new SabiaException(name + " could not be imported; free some space.", e);
    }
  }

  @Override
  public void run(List<String> arguments, Consumer<String> progress) throws IOException {
    Path source = Path.of(arguments.get(0));
    Path language = source.resolveSibling(LANGUAGE);
    List<String> report =
        new ImportedVoices(new Folders(Path.of(arguments.get(1)), Path.of(arguments.get(2))))
            .add(
                source,
                Files.readString(source.resolveSibling(NAME)),
                Files.exists(language) ? Files.readString(language) : null,
                progress);
    Files.write(source.resolveSibling(REPORT), report);
  }
}
