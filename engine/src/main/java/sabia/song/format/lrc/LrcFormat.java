package sabia.song.format.lrc;

import static sabia.song.draft.SongInput.quote;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import sabia.song.draft.SongDraft;
import sabia.song.draft.SongFormat;
import sabia.song.draft.SongInput;
import sabia.song.format.text.ChordedText;
import sabia.song.format.text.LineScanner;

/** LRC: lines that start with their times. It has no pitches, so the times only give the order. */
public final class LrcFormat implements SongFormat {
  private record Row(double seconds, String text, int number, boolean timed) {}

  private static final Pattern TIME =
      Pattern.compile("\\s*+\\[(\\d{1,3}):(\\d{1,2})(?:[.:,](\\d{1,3}))?\\]");
  private static final Pattern HEADING = Pattern.compile("\\s*+\\[([a-zA-Z#]++):(.*)\\]\\s*+");
  private static final Pattern WORD_TIME =
      Pattern.compile("[<\\[]\\d{1,3}:\\d\\d(?:[.:,]\\d{1,3})?[>\\]]");

  /** A line, its translation and its romanisation. More lines at one time were never timed. */
  private static final int MAX_VERSIONS = 3;

  private static final int MAX_LETTERS = 1 << 20;

  @Override
  public boolean recognises(SongInput input) {
    List<String> lines = input.lines().stream().filter(line -> !line.isBlank()).toList();
    long timed = lines.stream().filter(line -> TIME.matcher(line).lookingAt()).count();
    long headings = lines.stream().filter(line -> HEADING.matcher(line).matches()).count();
    return input.head().matches("(?s)\\[(ti|ar|al):.*")
        || (timed > 0 && 2 * (timed + headings) > lines.size());
  }

  @Override
  public void read(SongInput input, SongDraft draft) {
    List<Row> rows = new ArrayList<>();
    long letters = 0;
    for (int number = 1; number <= input.lines().size(); number++) {
      String line = input.lines().get(number - 1);
      Matcher time = TIME.matcher(line);
      List<Double> times = new ArrayList<>();
      int at = 0;
      for (; time.region(at, line.length()).lookingAt(); at = time.end()) {
        String fraction = Objects.requireNonNullElse(time.group(3), "0");
        times.add(
            60 * Integer.parseInt(time.group(1))
                + Double.parseDouble(time.group(2) + "." + fraction));
      }
      String text = WORD_TIME.matcher(line.substring(at)).replaceAll("");
      if (line.lastIndexOf('[') > line.lastIndexOf(']') || text.matches(".*<[\\d:.]++")) {
        throw input.fault(number, "a tag is cut short; close it, or copy the file again.");
      }
      if (times.isEmpty() && !takeHeading(line, number, draft) && !line.isBlank()) {
        times.add(rows.isEmpty() ? 0 : rows.get(rows.size() - 1).seconds());
      }
      letters += (long) times.size() * text.length();
      if (letters > MAX_LETTERS) {
        throw input.fault("is over the 1 MB limit for a lyric once repeated; split it into songs.");
      }
      for (double seconds : times) {
        rows.add(new Row(seconds, text.replaceFirst("^\\s*+([MFD]|v\\d):", ""), number, at > 0));
      }
    }
    rows.sort(Comparator.comparingDouble(Row::seconds));
    Map<Double, List<Row>> byTime =
        rows.stream()
            .filter(row -> row.timed() && !row.text().isBlank())
            .collect(Collectors.groupingBy(Row::seconds));
    for (Row row : rows) {
      List<Row> versions = byTime.getOrDefault(row.seconds(), List.of());
      boolean translations =
          versions.size() <= MAX_VERSIONS && (byTime.size() > 1 || row.seconds() > 0);
      if (row.text().isBlank()) {
        draft.endStanza();
      } else if (row.timed() && translations && !versions.get(0).equals(row)) {
        draft.report(
            row.number(),
            "%s has the time of line %d, as a translation has, and is not sung."
                .formatted(quote(row.text()), versions.get(0).number()));
      } else {
        draft.addLine(
            row.number(),
            new LineScanner(input, draft, row.number(), false).scan(ChordedText.plain(row.text())));
      }
    }
  }

  private static boolean takeHeading(String line, int number, SongDraft draft) {
    Matcher heading = HEADING.matcher(line);
    if (!heading.matches()) {
      return false;
    }
    switch (heading.group(1).toLowerCase(Locale.ROOT)) {
      case "ti" -> draft.name(heading.group(2));
      case "la", "lang", "language" -> draft.language(number, heading.group(2));
      default -> {}
    }
    return true;
  }
}
