package sabia.web.http;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import sabia.files.Folders;

/**
 * A folder for large files on their way in or out, gone once closed. It is in the home folder if
 * that can be written, since the temporary folder may be RAM.
 */
public record ScratchFolder(Path folder) implements AutoCloseable {
  private static final String PREFIX = ".scratch-";

  public static ScratchFolder in(Folders folders) throws IOException {
    String name = PREFIX + ProcessHandle.current().pid() + "-";
    return new ScratchFolder(
        Files.isWritable(folders.home())
            ? Files.createTempDirectory(folders.home(), name)
            : Files.createTempDirectory(name));
  }

  /** Removes what a process that has ended left behind. For the start only. */
  public static void sweep(Folders folders) {
    for (File left : filesOf(folders.home())) {
      if (left.getName().matches("\\" + PREFIX + "\\d{1,9}-\\d+")
          && !Files.isSymbolicLink(left.toPath())
          && ProcessHandle.of(Long.parseLong(left.getName().split("-", -1)[1]))
              .filter(owner -> !owner.equals(ProcessHandle.current()))
              .isEmpty()) {
        new ScratchFolder(left.toPath()).close();
      }
    }
  }

  /** What cannot be removed now is swept at the next start. */
  @Override
  public void close() {
    for (File file : filesOf(folder)) {
      file.delete();
    }
    folder.toFile().delete();
  }

  private static File[] filesOf(Path folder) {
    return Objects.requireNonNullElse(folder.toFile().listFiles(), new File[0]);
  }
}
