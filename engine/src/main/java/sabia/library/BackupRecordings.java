package sabia.library;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import sabia.SabiaException;

/** A backup's guided recordings. A folder's {@code about.ini} says what its numbers stand for. */
final class BackupRecordings {
  static final Pattern FILE =
      Pattern.compile(
          "recordings/[\\p{L}\\p{N}][\\p{L}\\p{N}_ -]{0,39}/(about\\.ini|[0-9]{3}\\.(wav|txt))");

  private final Path home;
  private final ZipFile zip;
  private final Map<String, Boolean> fitting = new HashMap<>();

  BackupRecordings(Path home, ZipFile zip) {
    this.home = home;
    this.zip = zip;
  }

  /** By their names in a backup. */
  static List<String> namesIn(Path home) {
    File[] folders = home.resolve("recordings").toFile().listFiles(File::isDirectory);
    return Stream.of(Objects.requireNonNullElse(folders, new File[0]))
        .sorted()
        .flatMap(
            folder -> BackupFiles.namesIn(home, "recordings/" + folder.getName(), FILE).stream())
        .toList();
  }

  /** Returns how many files it added. A prompt that is recorded here already stays as it is. */
  int restore(ZipEntry entry) throws IOException {
    String name = entry.getName();
    String about = name.substring(0, name.lastIndexOf('/')) + "/about.ini";
    int added = 0;
    if (!fitting.containsKey(about)) {
      fitting.put(about, false);
      ZipEntry saved = zip.getEntry(about);
      added = saved == null ? 0 : add(saved);
      if (saved == null || !BackupFiles.holds(home.resolve(about), saved)) {
        throw new SabiaException(
            "You have other recordings of that name; remove them and restore again.");
      }
      fitting.put(about, true);
    }
    if (!fitting.getOrDefault(about, false)
        || !name.endsWith(".wav")
        || Files.exists(home.resolve(name))) {
      return added;
    }
    ZipEntry note = zip.getEntry(name.replaceFirst("wav$", "txt"));
    if (note != null) {
      BackupFiles.extract(zip, note, home.resolve(note.getName()));
    }
    return added + add(entry);
  }

  private int add(ZipEntry entry) throws IOException {
    Path file = home.resolve(entry.getName());
    if (Files.exists(file)) {
      return 0;
    }
    BackupFiles.extract(zip, entry, file);
    return 1;
  }
}
