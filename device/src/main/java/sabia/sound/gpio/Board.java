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
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The computer, as Linux describes it.
 *
 * @param root the folder that holds {@code proc} and {@code dev}
 */
public record Board(Path root) {
  private static final Pattern BOARD_CARD =
      Pattern.compile("(?im)\\]: (.*(snd_rpi_|rpi[- ]|hifiberry|iqaudio|simple-card).*)$");

  /** As in "Raspberry Pi 4 Model B Rev 1.4"; empty on any other computer. */
  public Optional<String> pi() {
    return Optional.of(text(root.resolve("proc/device-tree/model")))
        .filter(name -> name.startsWith("Raspberry Pi"));
  }

  /**
   * The driver of a sound board on the header, as in "hifiberry,hifiberry-dac". The device tree has
   * it from the first moment of a boot, when the card is not yet listed.
   */
  public Optional<String> soundDriver() {
    Path tree = root.resolve("proc/device-tree");
    return Stream.concat(Stream.of(tree), list(tree, "soc*").stream())
        .flatMap(bus -> list(bus, "*sound*").stream())
        .filter(node -> !text(node.resolve("status")).equals("disabled"))
        .map(node -> text(node.resolve("compatible")))
        .filter(driver -> !driver.isEmpty())
        .findFirst()
        .or(
            () ->
                BOARD_CARD
                    .matcher(text(root.resolve("proc/asound/cards")))
                    .results()
                    .map(card -> card.group(1))
                    .findFirst());
  }

  /**
   * The wiring without an output that only the defaults ask for, if there is a sound board: driven,
   * its pin may mute that board or be shorted by one of its buttons. Inputs can do neither.
   */
  public Wiring safe(Wiring wiring, Consumer<String> told) {
    if (wiring.led() == null || wiring.ledIsNamed() || soundDriver().isEmpty()) {
      return wiring;
    }
    told.accept(
        "The LED is off, as the sound board may use GPIO %d: name a free pin as gpio.led in the settings."
            .formatted(wiring.led()));
    return new Wiring(wiring.buttons(), wiring.encoder(), null, /* ledIsNamed= */ false);
  }

  /** What keeps this user from a Pi's pins, with its cure. */
  public Optional<String> obstacle() {
    List<Path> chips = list(root.resolve("dev"), "gpiochip*");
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

  private static String text(Path file) {
    try {
      return Files.readString(file, ISO_8859_1).trim();
    } catch (IOException absent) {
      return "";
    }
  }

  private static List<Path> list(Path folder, String glob) {
    List<Path> files = new ArrayList<>();
    try (DirectoryStream<Path> found = Files.newDirectoryStream(folder, glob)) {
      found.forEach(files::add);
    } catch (IOException unreadable) {
      return List.of();
    }
    return files;
  }
}
