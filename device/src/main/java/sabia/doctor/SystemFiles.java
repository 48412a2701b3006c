package sabia.doctor;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What Linux tells in {@code proc} and {@code sys}. Whatever cannot be read is empty. */
record SystemFiles(Path root) {
  String text(Path file) {
    try {
      return new String(Files.readAllBytes(root.resolve(file)), UTF_8).strip();
    } catch (IOException absent) {
      return "";
    }
  }

  String text(String file) {
    return text(Path.of(file));
  }

  /** The first word after this name in a file of {@code name: value} lines or of columns. */
  Optional<String> field(Path file, String name) {
    Matcher line =
        Pattern.compile("(?m)^\\s*" + Pattern.quote(name) + "[ \\t:]+(\\S+)").matcher(text(file));
    return line.find() ? Optional.of(line.group(1)) : Optional.empty();
  }

  /** The files whose path matches these globs, one for each level, in order. */
  List<Path> find(String... globs) {
    List<Path> found = List.of(root);
    for (String glob : globs) {
      found = found.stream().flatMap(folder -> list(folder, glob).stream()).sorted().toList();
    }
    return found;
  }

  /** The folder of the audio thread of a Sabiá that is playing. */
  Optional<Path> audioThread() {
    return audioThreadOf("[0-9]*");
  }

  /** The name of the program that a process or thread belongs to. */
  String program(String id) {
    String process = field(Path.of("proc", id, "status"), "Tgid").orElse(id);
    if (audioThreadOf(process).isPresent()) {
      return Doctor.SABIA;
    }
    String name = text(Path.of("proc", process, "comm"));
    return name.isEmpty() ? "another program" : name;
  }

  private Optional<Path> audioThreadOf(String processes) {
    return find("proc", processes, "task", "*").stream()
        .filter(thread -> text(thread.resolve("comm")).equals("sabia-audio"))
        .findFirst();
  }

  private static List<Path> list(Path folder, String glob) {
    List<Path> files = new ArrayList<>();
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder, glob)) {
      entries.forEach(files::add);
      return files;
    } catch (IOException | DirectoryIteratorException gone) {
      return List.of();
    }
  }
}
