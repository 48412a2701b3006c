package sabia.voice.source;

import java.util.ArrayList;
import java.util.List;

/**
 * A line of an UTAU {@code oto.ini}. Times are in seconds.
 *
 * @param place the file and line, for a warning
 * @param fixed from the offset: the part that is never stretched
 * @param cutoff from the offset if negative, else back from the file's end
 * @param beat from the offset: the preutterance
 */
record OtoEntry(
    String place,
    String wav,
    String alias,
    double offset,
    double fixed,
    double cutoff,
    double beat) {
  private static final int MAX_LINES = 50_000;
  private static final int LONGEST_LINE = 600;

  /** A bad line is left out, with a warning. */
  static List<OtoEntry> parse(String name, String text, ImportLog log) {
    List<OtoEntry> entries = new ArrayList<>();
    List<String> lines = text.lines().limit(MAX_LINES + 1).toList();
    if (lines.size() > MAX_LINES) {
      throw new FileTree.TooLarge(name + " has more than 50,000 lines");
    }
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i).strip();
      String place = name + ", line " + (i + 1);
      if (line.isEmpty() || (line.startsWith("#") && !line.contains("="))) {
        continue;
      }
      try {
        entries.add(entry(place, line));
      } catch (IllegalArgumentException e) {
        log.warn(place, "it is not wav=alias,offset,consonant,cutoff,preutterance,overlap.");
      }
    }
    return entries;
  }

  /** Where the entry ends. One past the file's end or before the offset means the file's end. */
  double end(double fileSeconds) {
    double end = cutoff < 0 ? offset - cutoff : fileSeconds - cutoff;
    return end > offset && end <= fileSeconds ? end : fileSeconds;
  }

  private static OtoEntry entry(String place, String line) {
    String[] sides = line.split("=", 2);
    if (sides.length < 2 || line.length() > LONGEST_LINE) {
      throw new IllegalArgumentException();
    }
    String[] fields = sides[1].split(",", -1);
    String wav = sides[0].strip();
    String alias =
        fields[0].isBlank() ? wav.replaceAll("^.*[/\\\\]|\\.[^.]*$", "") : fields[0].strip();
    return new OtoEntry(
        place,
        wav,
        alias,
        seconds(fields, 1),
        seconds(fields, 2),
        seconds(fields, 3),
        seconds(fields, 4));
  }

  private static double seconds(String[] fields, int index) {
    double millis =
        index >= fields.length || fields[index].isBlank() ? 0 : Double.parseDouble(fields[index]);
    if (!Double.isFinite(millis)) {
      throw new IllegalArgumentException();
    }
    return millis / 1000;
  }
}
