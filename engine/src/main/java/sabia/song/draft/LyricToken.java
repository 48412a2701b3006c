package sabia.song.draft;

import sabia.phonetics.Syllable;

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
  record Sounds(String text, Syllable sounds, Link link) implements LyricToken {}

  /** One more note on the vowel before. */
  record Hold(Link link) implements LyricToken {}

  /** The words from here on are in this language. */
  record Switch(String tag) implements LyricToken {}

  /** A number, in figures. */
  record Figures(int number, Link link) implements LyricToken {}
}
