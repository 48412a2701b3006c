package sabia.language.common;

import java.util.ArrayList;
import java.util.List;
import sabia.phonetics.Syllable;

/**
 * A written syllable with its sounds.
 *
 * @param hyphenated whether it ends a part of a compound, so that its hyphen is the word's own
 */
public record SpelledSyllable(String text, Syllable sounds, boolean stressed, boolean hyphenated) {
  public SpelledSyllable(String text, Syllable sounds, boolean stressed) {
    this(text, sounds, stressed, false);
  }

  public SpelledSyllable withText(String other) {
    return new SpelledSyllable(other, sounds, stressed, hyphenated);
  }

  public SpelledSyllable withSounds(Syllable other) {
    return new SpelledSyllable(text, other, stressed, hyphenated);
  }

  /** The syllables of a compound's parts, in a row. */
  public static List<SpelledSyllable> compound(List<List<SpelledSyllable>> parts) {
    List<SpelledSyllable> all = new ArrayList<>();
    for (List<SpelledSyllable> part : parts) {
      if (!all.isEmpty()) {
        SpelledSyllable last = all.remove(all.size() - 1);
        all.add(new SpelledSyllable(last.text, last.sounds, last.stressed, true));
      }
      all.addAll(part);
    }
    return all;
  }

  /** The same syllables with the letters of another spelling; the last takes all that are left. */
  public static List<SpelledSyllable> spelledAs(String spelling, List<SpelledSyllable> syllables) {
    String letters = spelling.replace("-", "");
    List<SpelledSyllable> respelled = new ArrayList<>();
    int start = 0;
    for (SpelledSyllable syllable : syllables) {
      boolean last = respelled.size() + 1 == syllables.size();
      int end =
          last ? letters.length() : Math.min(letters.length(), start + syllable.text.length());
      respelled.add(syllable.withText(letters.substring(start, end)));
      start = end;
    }
    return respelled;
  }
}
