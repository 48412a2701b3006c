package sabia.sound.audio;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * A card as Linux lists it: for sound, for MIDI or for both.
 *
 * @param index changes from one plugging to the next
 * @param id ALSA's short name, which does not
 */
public record Card(int index, String id, String driver, String name) {
  /** As in {@code " 1 [Device ]: USB-Audio - USB Audio Device"}. */
  private static final Pattern LINE =
      Pattern.compile("^ ?(\\d{1,3}) \\[(\\S+) *\\]: (.*?) - (.*)$", Pattern.MULTILINE);

  /** The cards that are there now, under a root folder that holds {@code proc}. */
  public static List<Card> list(Path root) {
    try {
      return LINE.matcher(new String(Files.readAllBytes(root.resolve("proc/asound/cards")), UTF_8))
          .results()
          .map(m -> new Card(Integer.parseInt(m.group(1)), m.group(2), m.group(3), m.group(4)))
          .toList();
    } catch (IOException noSoundDriver) {
      return List.of();
    }
  }

  /** Whether the words are its id or part of its name, in any case. */
  public boolean isCalled(String words) {
    return id.equalsIgnoreCase(words)
        || name.toLowerCase(Locale.ROOT).contains(words.toLowerCase(Locale.ROOT));
  }

  /** Its device files that match a glob, in which {@code %d} stands for its index. */
  public List<Path> deviceFiles(Path root, String glob) {
    var matcher = root.getFileSystem().getPathMatcher("glob:" + glob.replace("%d", "" + index));
    try (var files = Files.list(root.resolve("dev/snd"))) {
      return files.filter(file -> matcher.matches(file.getFileName())).sorted().toList();
    } catch (IOException | UncheckedIOException unplugged) {
      return List.of();
    }
  }
}
