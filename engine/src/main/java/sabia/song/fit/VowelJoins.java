package sabia.song.fit;

import java.util.BitSet;
import java.util.List;
import java.util.Set;
import sabia.phonetics.Manner;
import sabia.phonetics.Syllable;
import sabia.song.Annotation;
import sabia.song.LyricLine;
import sabia.song.Song;
import sabia.song.Step;

/** How readily singers put two neighbouring syllables on one note. */
public final class VowelJoins {
  static final double NEVER = Double.POSITIVE_INFINITY;

  /** The languages whose singers join vowels. */
  private static final Set<String> LANGUAGES = Set.of("pt", "es", "it", "ca", "eu", "fr");

  private static final double USUAL = 0.5;

  private VowelJoins() {}

  /**
   * The steps that singers usually join to the next word: a weak last vowel runs into a vowel. No
   * step is in two of these, so that a note never gets three syllables unasked.
   */
  public static BitSet usual(Song song) {
    BitSet joins = new BitSet();
    BitSet punctuated = punctuated(song);
    List<Step> steps = song.steps();
    // A song that was stored with no stresses cannot tell a weak vowel.
    if (!areSungIn(song.language()) || steps.stream().noneMatch(Step::stressed)) {
      return joins;
    }
    for (LyricLine line : song.lines()) {
      for (int i = line.firstStep(); i + 1 < line.endStep(); i++) {
        Step next = steps.get(i + 1);
        boolean fresh =
            !steps.get(i).text().contains("~")
                && !next.text().contains("~")
                && (i == 0 || !joins.get(i - 1));
        joins.set(
            i,
            fresh && next.startsWord() && !punctuated.get(i) && cost(steps.get(i), next) <= USUAL);
      }
    }
    return joins;
  }

  static boolean areSungIn(String tag) {
    return LANGUAGES.contains(tag.split("-", 2)[0]);
  }

  /** The steps that punctuation follows. */
  static BitSet punctuated(Song song) {
    BitSet steps = new BitSet();
    song.annotations().stream()
        .filter(mark -> mark.kind() == Annotation.Kind.CLOSING && !mark.text().equals("-"))
        .forEach(mark -> steps.set(mark.step()));
    return steps;
  }

  /** From 0 for a join that is nearly always made. */
  static double cost(Step first, Step second) {
    Syllable before = first.sounds();
    Syllable after = second.sounds();
    if (first.hold()
        || second.hold()
        || !after.onset().isEmpty()
        || before.linkedCoda().stream().anyMatch(sound -> sound.manner() != Manner.GLIDE)) {
      return NEVER;
    }
    double cost = (before.linkedCoda().isEmpty() ? 0 : 2.5) + (before.vowel().isNasal() ? 1 : 0);
    if (first.stressed()) {
      return cost + (second.stressed() ? 4 : second.startsWord() ? 1.5 : 2.5);
    }
    return cost
        + (second.stressed() ? 0.5 : 0)
        + (second.startsWord() || !second.stressed() ? 0 : 1);
  }
}
