package sabia.voice.source;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import sabia.SabiaException;
import sabia.files.TextDecoder;

/** Reads phoneme labels: HTK's, and Praat's TextGrid in its long and short text forms. */
final class LabelFiles {
  /** Times are in seconds, and both 0 if the file has none. */
  record Label(double start, double end, String symbol) {}

  private record Tier(String name, List<Label> labels) {}

  private static final double HTK_UNITS_PER_SECOND = 1e7;
  private static final int MAX_BYTES = 4 << 20;

  /** A TextGrid is a stream of strings and numbers; the words between them are only for people. */
  private static final Pattern VALUE =
      Pattern.compile("\"((?:[^\"]++|\"\")*+)\"|(?<![^\\s=])(-?\\d[\\d.eE+-]*+)(?!\\S)");

  /** HTS writes a phoneme with its context: a^b-PHONEME+c=d. */
  private static final Pattern IN_CONTEXT = Pattern.compile("^[^-+]*+-([^+]++)\\+");

  /** A line that starts with a time. HTK's labels need not have any. */
  private static final Pattern TIME =
      Pattern.compile("(?m)^\\h*+-?[\\d.]++(?:[eE][-+]?\\d++)?(?!\\S)");

  private LabelFiles() {}

  static List<Label> parse(String name, byte[] content) {
    String text =
        (content.length > MAX_BYTES ? Optional.<String>empty() : TextDecoder.decode(content))
            .orElseThrow(() -> new SabiaException(name + " is not a text file of 4 MB or less."));
    try {
      List<Label> labels = text.contains("ooTextFile") ? textGrid(text) : htk(text);
      if (labels.stream()
          .anyMatch(
              label ->
                  !(label.start() >= 0 && label.end() >= label.start() && label.end() < 1e5))) {
        throw new IllegalArgumentException("a label's times are impossible");
      }
      return labels;
    } catch (IllegalArgumentException e) {
      throw new SabiaException(
          name + " is not a whole HTK label file or TextGrid (" + e.getMessage() + ").", e);
    }
  }

  private static List<Label> htk(String text) {
    if (!TIME.matcher(text).find()) {
      return Stream.of(text.strip().split("\\s+"))
          .filter(symbol -> !symbol.isEmpty())
          .map(symbol -> new Label(0, 0, phoneme(symbol)))
          .toList();
    }
    List<Label> labels = new ArrayList<>();
    for (String line : text.lines().filter(line -> !line.isBlank()).toList()) {
      String[] fields = line.strip().split("\\h+", -1);
      if (fields.length < 3) {
        throw new IllegalArgumentException("a line is not: start end phone");
      }
      // Audacity and others write the same columns in seconds, with a decimal point.
      double units = (fields[0] + fields[1]).contains(".") ? 1 : HTK_UNITS_PER_SECOND;
      labels.add(
          new Label(
              Double.parseDouble(fields[0]) / units,
              Double.parseDouble(fields[1]) / units,
              phoneme(fields[2])));
    }
    return labels;
  }

  private static String phoneme(String field) {
    Matcher context = IN_CONTEXT.matcher(field);
    return context.find() ? context.group(1) : field;
  }

  /** The tier named for phonemes, or else the one with the most intervals. */
  private static List<Label> textGrid(String text) {
    Matcher values = VALUE.matcher(text);
    skip(values, 4);
    List<Tier> tiers = new ArrayList<>();
    for (int left = Integer.parseInt(next(values)); left > 0; left--) {
      boolean intervals = next(values).equals("IntervalTier");
      Tier tier = new Tier(next(values).toLowerCase(Locale.ROOT), new ArrayList<>());
      skip(values, 2);
      for (int items = Integer.parseInt(next(values)); items > 0; items--) {
        double start = Double.parseDouble(next(values));
        if (intervals) {
          tier.labels()
              .add(new Label(start, Double.parseDouble(next(values)), next(values).strip()));
        } else {
          skip(values, 1);
        }
      }
      tiers.add(tier);
    }
    return tiers.stream()
        .max(
            Comparator.comparing((Tier tier) -> tier.name().matches(".*(phon|fone).*"))
                .thenComparingInt(tier -> tier.labels().size()))
        .orElseThrow(() -> new IllegalArgumentException("it has no tier"))
        .labels();
  }

  private static String next(Matcher values) {
    if (!values.find()) {
      throw new IllegalArgumentException("it ends early");
    }
    return values.group(1) != null ? values.group(1).replace("\"\"", "\"") : values.group(2);
  }

  private static void skip(Matcher values, int count) {
    for (int i = 0; i < count; i++) {
      next(values);
    }
  }
}
