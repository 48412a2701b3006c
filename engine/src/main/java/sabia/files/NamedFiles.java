package sabia.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import sabia.SabiaException;

/**
 * A folder with a file for each thing that the user has named. A name is safe as a path, and its
 * case does not matter.
 *
 * @param kind what one of the things is called in a sentence
 * @param reserved names that no file may have
 */
public record NamedFiles(Path folder, String ending, String kind, List<String> reserved) {
  private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N}_ -]{0,39}");

  /** In alphabetical order. */
  public List<String> names() {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .map(file -> String.valueOf(file.getFileName()))
          .filter(name -> name.endsWith(ending))
          .map(name -> name.substring(0, name.length() - ending.length()))
          .filter(name -> NAME.matcher(name).matches() && !reserved.contains(name))
          .sorted(String.CASE_INSENSITIVE_ORDER)
          .toList();
    } catch (IOException e) {
      throw new SabiaException(
          "The folder " + folder + " cannot be read; check its permissions.", e);
    }
  }

  public Optional<Path> file(String name) {
    return names().stream().filter(plain(name)::equalsIgnoreCase).findFirst().map(this::place);
  }

  /** Refuses a name that is unsafe or taken, and returns it as it will be stored. */
  public String checkNew(String name) {
    String plain = plain(name);
    if (!NAME.matcher(plain).matches()) {
      throw new SabiaException(
          "A " + kind + "'s name has 1 to 40 letters, digits, spaces, - or _; choose another.");
    }
    if (reserved.stream().anyMatch(plain::equalsIgnoreCase) || file(plain).isPresent()) {
      throw new SabiaException(
          "There is already a " + kind + " called " + plain + "; choose another name.");
    }
    return plain;
  }

  /** Where the file of a checked name goes. */
  public Path place(String checkedName) {
    return folder.resolve(checkedName + ending);
  }

  public void delete(Path file) {
    try {
      Files.delete(file);
      AtomicFile.syncFolder(folder);
    } catch (IOException e) {
      throw new SabiaException(file + " cannot be removed; check its permissions.", e);
    }
  }

  private static String plain(String name) {
    return Normalizer.normalize(name.strip(), Normalizer.Form.NFC);
  }
}
