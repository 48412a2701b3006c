package sabia.host.setup;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import sabia.SabiaException;

/**
 * What one run changed, kept as numbered properties files in a folder that only root can write.
 *
 * @param earlier each value that was changed, as it was
 * @param before each file that was changed, unless it was new
 * @param after the same files, as they were left
 */
record SetupRecord(
    Map<String, String> earlier, Map<String, String> before, Map<String, String> after) {
  private static final String VERSION = "1";

  static String file(int number) {
    return "var/lib/sabia-setup/" + number + ".properties";
  }

  /** How many runs can be undone. */
  static int count(SetupMachine machine) {
    int count = 0;
    while (machine.has(file(count + 1))) {
      count++;
    }
    return count;
  }

  static SetupRecord read(SetupMachine machine, int number) {
    Properties all = new Properties();
    try {
      all.load(new StringReader(String.valueOf(machine.read(file(number)))));
    } catch (IOException | IllegalArgumentException damaged) {
      all.clear();
    }
    if (!VERSION.equals(all.getProperty("version"))) {
      throw new SabiaException(
          "%s is damaged, or from a newer Sabiá: delete it, and set up afresh."
              .formatted(machine.root().resolve(file(number))));
    }
    return new SetupRecord(part(all, "earlier."), part(all, "before."), part(all, "after."));
  }

  /** Whether the file is still as the run left it, so that its old text can simply go back. */
  boolean left(String file, @Nullable String text) {
    return text != null && text.equals(after.get(file));
  }

  String text() {
    Properties all = new Properties();
    all.setProperty("version", VERSION);
    earlier.forEach((name, value) -> all.setProperty("earlier." + name, value));
    before.forEach((name, value) -> all.setProperty("before." + name, value));
    after.forEach((name, value) -> all.setProperty("after." + name, value));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      all.store(bytes, "For 'sabia setup --undo'");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toString(StandardCharsets.ISO_8859_1);
  }

  private static Map<String, String> part(Properties all, String prefix) {
    Map<String, String> part = new TreeMap<>();
    all.stringPropertyNames().stream()
        .filter(name -> name.startsWith(prefix))
        .forEach(name -> part.put(name.substring(prefix.length()), all.getProperty(name, "")));
    return part;
  }
}
