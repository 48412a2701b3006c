package sabia.host.setup;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static sabia.host.setup.SetupMachine.CMDLINE;
import static sabia.host.setup.SetupMachine.CONFIG;
import static sabia.host.setup.SetupMachine.SETTINGS;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import sabia.SabiaException;
import sabia.host.settings.SettingsDraft;
import sabia.sound.gpio.Wiring;

/**
 * The machine as named values, which are changed in memory: the four named here, and any setting.
 * It remembers what each was, so that a change can be taken back from a file edited since.
 */
final class SetupDraft {
  static final String BOARD = "board";
  static final String I2C = "i2c";
  static final String OVERLAY = "overlay";
  static final String HOTSPOT = "hotspot";

  private final Map<String, String> boot = new LinkedHashMap<>();
  private final Map<String, String> earlier = new LinkedHashMap<>();
  private final Map<String, @Nullable String> found = new LinkedHashMap<>();
  private final BootConfig config;
  private final KernelLine kernel;
  private SettingsDraft settings;

  SetupDraft(SetupMachine machine) {
    List.of(CONFIG, CMDLINE, SETTINGS).forEach(file -> found.put(file, machine.read(file)));
    for (String file : List.of(CONFIG, CMDLINE)) {
      if (String.valueOf(found.get(file)).contains("\0")) {
        throw new SabiaException(
            file + " is not plain text, so a Pi ignores it: save it as UTF-8.");
      }
    }
    config = new BootConfig(Objects.requireNonNullElse(found.get(CONFIG), ""));
    kernel = new KernelLine(Objects.requireNonNullElse(found.get(CMDLINE), ""));
    settings = machine.settings();
    boot.put(BOARD, config.board());
    boot.put(I2C, SetupTopic.yesOrNo(config.hasI2c()));
    boot.put(OVERLAY, kernel.overlay());
    boot.put(
        HOTSPOT,
        SetupTopic.yesOrNo(machine.programs().test(List.of(SetupMachine.HOTSPOT, "is-on"))));
  }

  boolean isPi() {
    return found.get(CONFIG) != null && found.get(CMDLINE) != null;
  }

  String get(String name) {
    return boot.containsKey(name) ? boot.get(name) : settings.get(name);
  }

  void set(String name, String value) {
    if (get(name).equals(value)) {
      return;
    }
    earlier.putIfAbsent(name, get(name));
    if (!boot.containsKey(name)) {
      settings = settings.with(name, value);
    } else if (name.equals(HOTSPOT) || isPi()) {
      boot.put(name, value);
    } else {
      throw new SabiaException(
          "That needs a Raspberry Pi's config.txt and cmdline.txt, and /boot/firmware has none.");
    }
  }

  Wiring wiring() {
    return settings.settings().wiring();
  }

  /** The values that were changed, as they were. */
  Map<String, String> earlier() {
    return earlier;
  }

  /** What a file held when this was made; null if it did not exist. */
  @Nullable String found(String file) {
    return found.get(file);
  }

  /** The files that would change, with their new texts. */
  Map<String, @Nullable String> files() {
    Map<String, @Nullable String> files = new LinkedHashMap<>();
    if (List.of(BOARD, I2C, OVERLAY).stream().anyMatch(earlier::containsKey)) {
      boolean i2c = get(I2C).equals(SetupTopic.YES);
      files.put(CONFIG, config.with(get(BOARD), i2c, !get(OVERLAY).isEmpty()).text());
      files.put(CMDLINE, kernel.withOverlay(get(OVERLAY)).text());
    }
    if (!boot.keySet().containsAll(earlier.keySet())) {
      files.put(SETTINGS, new String(settings.text().getBytes(UTF_8), ISO_8859_1));
    }
    files.entrySet().removeIf(file -> Objects.equals(file.getValue(), found.get(file.getKey())));
    return files;
  }
}
