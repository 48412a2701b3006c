package sabia.language.common;

/** Whether two pieces of text are one word. */
public enum Seam {
  APART,
  PROBABLY_APART,
  PROBABLY_JOINED,
  JOINED;

  /** What stands between the pieces. Chord sheets stretch words with all of these. */
  public enum Gap {
    /** vo--cê */
    DASHES,
    /** vo...cê */
    DOTS,
    /** Dots or a dash, and a space: vo - cê. */
    LOOSE,
    /** Several spaces, under chords. */
    SPACES,
    /** Nothing that tells, as between the syllables of some MIDI files. */
    UNMARKED
  }

  public boolean joins() {
    return this == JOINED || this == PROBABLY_JOINED;
  }

  public boolean isGuess() {
    return this == PROBABLY_APART || this == PROBABLY_JOINED;
  }
}
