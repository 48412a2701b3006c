package sabia.library.melody;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import sabia.song.format.text.FrontMatter;
import sabia.voice.label.SungNote;

/** Writes notes in a lyric's front matter. An earlier melody stays there, as comments. */
final class MelodyWriter {
  private static final String FENCE = "---";
  private static final Pattern REPLACED_KEY =
      Pattern.compile("(?i)[\"']?(melody|tempo)[\"']?\\s*:");
  private static final int LOWEST_KEY = 12;
  private static final int HIGHEST_KEY = 119;
  private static final int NOTES_IN_A_ROW = 8;

  /** Times are in hundredths of a beat, and a beat is a second. */
  private static final int LONGEST = 6400;

  private static final int LAST_REST = 50;

  private MelodyWriter() {}

  /** The lyric with its melody, if it has one, turned into comments. */
  static String without(String lyric) {
    return rewritten(lyric, List.of());
  }

  /** A note with the same step as the one before it is slurred. */
  static String into(String lyric, List<SungNote> notes) {
    List<String> added = new ArrayList<>(List.of("tempo: 60", "melody: |"));
    List<String> words = words(notes);
    for (int i = 0; i < words.size(); i += NOTES_IN_A_ROW) {
      added.add(
          "  " + String.join(" ", words.subList(i, Math.min(words.size(), i + NOTES_IN_A_ROW))));
    }
    return rewritten(lyric, added);
  }

  private static String rewritten(String lyric, List<String> added) {
    List<String> lines = new ArrayList<>(lyric.lines().toList());
    int open = 0;
    while (open < lines.size() && lines.get(open).isBlank()) {
      open++;
    }
    if (open == lines.size() || !FrontMatter.isFence(lines.get(open))) {
      open = 0;
      lines.addAll(0, List.of(FENCE, FENCE));
    }
    int close = open + 1;
    String indent = null;
    for (boolean replaced = false; !FrontMatter.isFence(lines.get(close)); close++) {
      String line = lines.get(close);
      String text = line.stripLeading();
      if (!text.isEmpty() && !line.startsWith("#")) {
        String own = line.substring(0, line.length() - text.length());
        indent = indent == null ? own : indent;
        replaced = own.equals(indent) ? REPLACED_KEY.matcher(text).lookingAt() : replaced;
        lines.set(close, replaced ? "# " + line : line);
      }
    }
    String margin = indent == null ? "" : indent;
    lines.addAll(close, added.stream().map(line -> margin + line).toList());
    return String.join("\n", lines) + "\n";
  }

  private static List<String> words(List<SungNote> notes) {
    List<String> words = new ArrayList<>();
    long now = hundredths(notes.get(0).startSeconds());
    for (int i = 0; i < notes.size(); i++) {
      SungNote note = notes.get(i);
      while (now < hundredths(note.startSeconds())) {
        long rest = Math.min(LONGEST, hundredths(note.startSeconds()) - now);
        words.add("r" + length(rest));
        now += rest;
      }
      long held = Math.max(1, Math.min(LONGEST, hundredths(note.endSeconds()) - now));
      boolean slurred = i > 0 && notes.get(i - 1).step() == note.step();
      int key = Math.max(LOWEST_KEY, Math.min(HIGHEST_KEY, note.key()));
      words.add((slurred ? "_" : "") + SungNote.name(key) + length(held));
      now += held;
    }
    words.add("r" + length(LAST_REST));
    return words;
  }

  private static long hundredths(double seconds) {
    return Math.round(100 * seconds);
  }

  private static String length(long hundredths) {
    return ":" + BigDecimal.valueOf(hundredths, 2).stripTrailingZeros().toPlainString();
  }
}
