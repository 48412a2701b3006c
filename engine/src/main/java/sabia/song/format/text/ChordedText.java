package sabia.song.format.text;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A line of words, and the chords that stand over it.
 *
 * @param chords by column; those that share one are apart by spaces
 * @param aligned whether the chords are on a line above, so that the words may be spaced out to fit
 */
public record ChordedText(String text, NavigableMap<Integer, String> chords, boolean aligned) {
  private static final Pattern BRACKETS = Pattern.compile("\\[([^\\[\\]]*+)\\]");
  private static final int MAX_CHORDS_LENGTH = 200;

  public static ChordedText plain(String text) {
    return new ChordedText(text, new TreeMap<>(), false);
  }

  /** Takes out of the words each pair of brackets that holds a chord, as in man[C]hã. */
  public ChordedText withBracketed(Predicate<String> isChord) {
    StringBuilder words = new StringBuilder();
    NavigableMap<Integer, String> moved = new TreeMap<>();
    int at = 0;
    for (Matcher brackets = BRACKETS.matcher(text); brackets.find(); ) {
      if (isChord.test(brackets.group(1).strip())) {
        move(chords.subMap(at, brackets.end()), words.length() - at, moved);
        words.append(text, at, brackets.start());
        put(moved, words.length(), brackets.group(1).strip());
        at = brackets.end();
      }
    }
    move(chords.tailMap(at), words.length() - at, moved);
    return new ChordedText(words.append(text, at, text.length()).toString(), moved, aligned);
  }

  private static void move(Map<Integer, String> from, int columns, Map<Integer, String> to) {
    from.forEach((column, chord) -> put(to, column + columns, chord));
  }

  private static void put(Map<Integer, String> chords, int column, String chord) {
    if (!chord.isEmpty()) {
      chords.merge(
          column,
          chord,
          (first, next) -> first.length() > MAX_CHORDS_LENGTH ? first : first + " " + next);
    }
  }
}
