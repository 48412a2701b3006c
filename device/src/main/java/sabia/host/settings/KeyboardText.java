package sabia.host.settings;

import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import sabia.midi.Midi;
import sabia.perform.control.KeyboardRules;

/**
 * The channels and keys that sing, as the settings write them: {@code 1, 3-4} and {@code 48-96}.
 */
final class KeyboardText {
  private static final Pattern RANGE = Pattern.compile("([0-9]{1,3})(?: *- *([0-9]{1,3}))?");
  private static final String AUTO = "auto";
  private static final String ALL = "all";

  private KeyboardText() {}

  static int channels(SettingText setting) {
    if (setting.text().equalsIgnoreCase(AUTO)) {
      return KeyboardRules.AUTO;
    }
    int channels = 0;
    for (String part : setting.text().replaceAll(" *- *", "-").split("[, ]+", -1)) {
      Matcher range = RANGE.matcher(part);
      if (!range.matches()
          || first(range) < 1
          || first(range) > last(range)
          || last(range) > Midi.CHANNELS) {
        throw setting.mustBe("auto, or channels from 1 to 16 such as \"1\" or \"1, 3-4\"");
      }
      channels |= (1 << last(range)) - (1 << (first(range) - 1));
    }
    return channels;
  }

  static String channels(KeyboardRules rules) {
    StringJoiner ranges = new StringJoiner(", ").setEmptyValue(AUTO);
    for (int rest = rules.channels(); rest != 0; ) {
      int first = Integer.numberOfTrailingZeros(rest);
      int end = first + Integer.numberOfTrailingZeros(~(rest >> first));
      ranges.add(end == first + 1 ? Integer.toString(end) : (first + 1) + "-" + end);
      rest = rest >> end << end;
    }
    return ranges.toString();
  }

  static KeyboardRules withKeys(KeyboardRules rules, SettingText setting) {
    if (setting.text().equalsIgnoreCase(ALL)) {
      return rules.withKeys(0, 127);
    }
    Matcher range = RANGE.matcher(setting.text());
    if (!range.matches()) {
      throw setting.mustBe("all, or a range such as 48-96");
    }
    return rules.withKeys(first(range), last(range));
  }

  static String keys(KeyboardRules rules) {
    return rules.hasKey(0) && rules.hasKey(127)
        ? ALL
        : rules.lowestKey() + "-" + rules.highestKey();
  }

  private static int first(Matcher range) {
    return Integer.parseInt(range.group(1));
  }

  private static int last(Matcher range) {
    return range.group(2) == null ? first(range) : Integer.parseInt(range.group(2));
  }
}
