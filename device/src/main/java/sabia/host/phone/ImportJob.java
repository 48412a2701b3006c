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
import sabia.web.http.ScratchFolder;
import sabia.web.instrument.VoiceImport;

/** Builds an uploaded or recorded voice in a child process. */
public final class ImportJob implements ChildProcess.Job {
  /** What the user wrote goes in files, so that none of it is ever on a command line. */
  static List<String> add(Folders folders, VoiceImport wanted, Consumer<String> steps) {
    try (ScratchFolder scratch = ScratchFolder.in(folders)) {
      Path folder = scratch.folder();
      put(folder.resolve("source"), wanted.source().toString());
      put(folder.resolve("name"), wanted.name());
      put(folder.resolve("language"), wanted.language());
      put(folder.resolve("colour"), wanted.colour());
      put(folder.resolve("replace"), wanted.replace() ? "" : null);
      ChildProcess.run(
          ImportJob.class,
          List.of(folder.toString(), folders.home().toString(), folders.cache().toString()),
          steps);
      return Files.readAllLines(folder.resolve("report"));
    } catch (IOException e) {
      throw new SabiaException(wanted.name() + " could not be imported; free some space.", e);
    }
  }

  @Override
  public void run(List<String> arguments, Consumer<String> progress) throws IOException {
    Path folder = Path.of(arguments.get(0));
    Path source = Path.of(Files.readString(folder.resolve("source")));
    String name = Files.readString(folder.resolve("name"));
    ImportedVoices voices =
        new ImportedVoices(new Folders(Path.of(arguments.get(1)), Path.of(arguments.get(2))));
    List<String> report =
        Files.exists(folder.resolve("replace"))
            ? voices.replace(source, name, progress)
            : voices.add(
                source,
                name,
                get(folder.resolve("language")),
                get(folder.resolve("colour")),
                progress);
    Files.write(folder.resolve("report"), report);
  }

  private static void put(Path file, @Nullable String text) throws IOException {
    if (text != null) {
      Files.writeString(file, text);
    }
  }

  private static @Nullable String get(Path file) throws IOException {
    return Files.exists(file) ? Files.readString(file) : null;
  }
}
