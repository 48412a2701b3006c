package sabia.sound.gpio;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The computer, as Linux describes it.
 *
 * @param root the folder that holds {@code proc} and {@code dev}
 */
public record Board(Path root) {
  /** As in "Raspberry Pi 4 Model B Rev 1.4"; empty on any other computer. */
  public Optional<String> pi() {
    try {
      String model = Files.readString(root.resolve("proc/device-tree/model"), ISO_8859_1).trim();
      return Optional.of(model).filter(name -> name.startsWith("Raspberry Pi"));
    } catch (IOException noDeviceTree) {
      return Optional.empty();
    }
  }

  /** What keeps this user from a Pi's pins, with its cure. */
  public Optional<String> obstacle() {
    List<Path> chips = chips();
    if (chips.isEmpty()) {
      return Optional.of("There is no /dev/gpiochip device: boot Raspberry Pi OS's own kernel.");
    }
    // Pi4J gives up at the first chip that it cannot open, even if it has no use for that one.
    return chips.stream()
        .filter(chip -> !Files.isWritable(chip))
        .findFirst()
        .map(chip -> chip + " is closed to this user: add the user to the gpio group.");
  }

  /** Which of these pins a driver or another program has, and its name. Only for a Pi. */
  public Map<Integer, String> rivals(List<Integer> pins) {
    return Pi4jPins.rivals(pins);
  }

  private List<Path> chips() {
    List<Path> chips = new ArrayList<>();
    try (DirectoryStream<Path> found = Files.newDirectoryStream(root.resolve("dev"), "gpiochip*")) {
      found.forEach(chips::add);
    } catch (IOException unreadable) {
      return List.of();
    }
    return chips;
  }
}
