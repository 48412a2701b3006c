package sabia.song.draft;

import sabia.language.common.Seam;
import sabia.language.common.SpelledSyllable;
import sabia.song.Annotation;

/** A piece of a line of a lyric. */
public sealed interface LyricToken {
  /** How a piece follows the one before. */
  enum Link {
    NEW_WORD,
    SAME_WORD,
    SAME_NOTE
  }

  /** Letters, with {@code -} where the file splits them and {@code _} where it holds a vowel. */
  record Word(String text, Link link) implements LyricToken {}

  /** A syllable whose sounds the file gives. */
  record Sounds(SpelledSyllable syllable, Link link) implements LyricToken {}

  /** One more note on the vowel before. */
  record Hold(Link link) implements LyricToken {}

  /** The words from here on are in this language. */
  record Switch(String tag) implements LyricToken {}

  /**
   * A number, in figures.
   *
   * @param ordinal º or ª after an ordinal, else nothing
   */
  record Figures(int number, String ordinal, Link link) implements LyricToken {}

  /**
   * What is shown, and not sung.
   *
   * @param letter for a chord, how many letters of the next word come before it
   */
  record Mark(Annotation.Kind kind, String text, int letter) implements LyricToken {
    public Mark(Annotation.Kind kind, String text) {
      this(kind, text, 0);
    }
  }

  /**
   * What stands between two words that may be the halves of one, with the punctuation that it is
   * otherwise.
   */
  record Stretch(Seam.Gap gap, String punctuation) implements LyricToken {}

  /** Asks for what comes before it to be sung this many times in all. */
  record Repeat(int times, String text) implements LyricToken {}
}
