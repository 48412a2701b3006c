package sabia.language.common;

import java.util.List;
import java.util.Optional;
import sabia.phonetics.Phoneme;
import sabia.phonetics.Syllable;

/** How one language is sung. {@link sabia.language.Languages} registers each. */
public interface Language {
  /** The most characters in a word. */
  int MAX_WORD_LENGTH = 100;

  /** The BCP 47 tag. */
  String tag();

  /**
   * Splits and pronounces all the words of a song at once.
   *
   * @param words letters and apostrophes in form NFC, with any hyphens that the lyric has
   * @return for each word its syllables, whose texts spell it without the hyphens; none for a word
   *     that cannot be sung
   */
  List<List<SpelledSyllable>> pronounce(List<String> words);

  /**
   * Like {@link #pronounce}, for words that a score has split: a hyphen never parts a compound, and
   * each piece between hyphens gets at least one syllable.
   */
  default List<List<SpelledSyllable>> pronounceSplit(List<String> words) {
    return pronounce(words);
  }

  /**
   * Why a word got no syllables, and the cure: the rest of a sentence that starts with the word.
   */
  default String whyNot(String word) {
    return "cannot be sung in "
        + tag()
        + "; spell it as it sounds, or give its sounds in brackets.";
  }

  /** The words for a number, apart by spaces, if this language can tell them. */
  default Optional<String> spell(int number) {
    return Optional.empty();
  }

  /** The words for first, second and so on, if this language can tell them. */
  default Optional<String> spellOrdinal(int number, boolean feminine) {
    return Optional.empty();
  }

  /**
   * The words of a phrase, each respelled if its neighbours decide how it sounds: gósto after eu. A
   * word keeps its hyphens, and its length unless it has one syllable.
   */
  default List<String> inContext(List<String> words) {
    return words;
  }

  /** A word without what only steers its sound, letter for letter. */
  default String shown(String word) {
    return word;
  }

  /** Whether this is on the language's list of common words, if it has one. */
  default boolean knows(String word) {
    return false;
  }

  /** For each gap between pieces of text, whether a word goes on across it. */
  default List<Seam> seams(List<String> pieces, List<Seam.Gap> gaps) {
    return gaps.stream()
        .map(gap -> gap == Seam.Gap.DASHES ? Seam.PROBABLY_JOINED : Seam.APART)
        .toList();
  }

  /** The last syllable of a word, with the coda that it has when it runs into the next word. */
  default Syllable linked(SpelledSyllable last, Phoneme next) {
    return last.sounds();
  }
}
