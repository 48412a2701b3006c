package sabia.host.settings;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import sabia.SabiaException;

/** A setting's text. Each way of reading it throws a sentence that says what is allowed. */
record SettingText(String setting, String text) {
  private static final Pattern WHOLE = Pattern.compile("[-+]?[0-9]{1,9}");
  private static final Pattern DECIMAL = Pattern.compile("[-+]?([0-9]*[.,])?[0-9]+");
  private static final int LONGEST_QUOTE = 40;

  int whole() {
    if (!WHOLE.matcher(text).matches()) {
      throw mustBe("a whole number");
    }
    return Integer.parseInt(text);
  }

  int whole(int lowest, int highest) {
    int number = whole();
    if (number < lowest || number > highest) {
      throw mustBe("from " + lowest + " to " + highest);
    }
    return number;
  }

  /** A decimal comma is taken too: no setting reaches the thousands. */
  double decimal() {
    if (!DECIMAL.matcher(text).matches()) {
      throw mustBe("a number such as 0.5");
    }
    return Double.parseDouble(text.replace(',', '.'));
  }

  boolean flag() {
    return switch (spelling(text)) {
      case "true", "yes", "on" -> true;
      case "false", "no", "off" -> false;
      default -> throw mustBe("true or false");
    };
  }

  <E extends Enum<E>> E choice(E[] choices) {
    List<String> names = Arrays.stream(choices).map(choice -> spelling(choice.name())).toList();
    return choices[names.indexOf(oneOf(names))];
  }

  String oneOf(List<String> names) {
    return names.stream()
        .filter(text::equalsIgnoreCase)
        .findFirst()
        .orElseThrow(() -> mustBe("one of " + String.join(", ", names)));
  }

  SabiaException mustBe(String allowed) {
    return new SabiaException(setting + " must be " + allowed + ", not " + quote(text) + ".");
  }

  /** How names are compared and shown: {@code NEXT_SONG} is {@code next-song}. */
  static String spelling(String name) {
    return name.toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Keeps the user's words short and on one line. */
  static String quote(String words) {
    return words
        .codePoints()
        .limit(LONGEST_QUOTE)
        .mapToObj(c -> Character.isISOControl(c) ? " " : Character.toString(c))
        .collect(Collectors.joining("", "\"", words.length() > LONGEST_QUOTE ? "…\"" : "\""));
  }
}
