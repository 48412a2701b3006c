package sabia.voice.label;

import java.util.List;

/**
 * A note that was heard.
 *
 * @param step the lyric's step whose vowel it is sung on; the notes of a melisma share one
 */
public record SungNote(int step, double startSeconds, double endSeconds, int key) {
  private static final List<String> NAMES = List.of("C C# D D# E F F# G G# A A# B".split(" "));

  /** As in F#3; key 60 is C4. */
  public static String name(int key) {
    return NAMES.get(key % 12) + (key / 12 - 1);
  }
}
