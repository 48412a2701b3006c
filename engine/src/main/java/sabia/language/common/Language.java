package sabia.language.common;

import java.util.List;
import java.util.Optional;
import sabia.phonetics.Phoneme;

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

  /** What a word's last consonant becomes when it runs into a vowel. */
  default Phoneme beforeVowel(Phoneme last) {
    return last;
  }
}
