package sabia.sound.keyboard;

import java.util.Locale;
import java.util.regex.Pattern;

/**
 * One of a device's inputs.
 *
 * @param number from 1
 * @param name empty if it is not known
 */
record Cable(int number, String name) {
  private static final Pattern CONTROL_SURFACE =
      Pattern.compile("(?i)(?<!\\p{L})(DAW|MCU|HUI|Mackie|InControl|Transport)(?!\\p{L})");

  /** Whether a setting means this cable, by number or name. None means all but a DAW's. */
  boolean isChosen(String setting, String device) {
    if (setting.isEmpty()) {
      return !isControlSurface(name, device);
    }
    return setting.matches("[0-9]{1,3}")
        ? Integer.parseInt(setting) == number
        : name.toLowerCase(Locale.ROOT).contains(setting.toLowerCase(Locale.ROOT));
  }

  /** Such a port sends its buttons as notes. What the whole device is called does not count. */
  static boolean isControlSurface(String port, String device) {
    return CONTROL_SURFACE.matcher(port.replace(device, "")).find();
  }
}
