package sabia.song;

/**
 * Something that is shown with a song's words, and not sung.
 *
 * @param step the step that it goes with. A row stands above the line that starts there, or below
 *     the last line if this is the number of steps
 */
public record Annotation(int step, Kind kind, String text) {
  /** Songs store these by name. */
  public enum Kind {
    /** A row that names a part of the song. */
    SECTION,
    /** A row of chords with no words under it. */
    CHORDS,
    /** A row of tablature, or a chord's fingering. */
    TABLATURE,
    /** A row for the player: the key, the capo, a comment. */
    DIRECTION,
    /** A chord over the step. */
    CHORD,
    /** A chord that comes after the last step of a line. */
    CHORD_AFTER,
    /** Punctuation before the step. */
    OPENING,
    /** Punctuation after the step. */
    CLOSING,
    /** The step's vowel could be open or closed, and the words around it chose the text's. */
    VOWEL_CHOICE;

    public boolean isRow() {
      return compareTo(DIRECTION) <= 0;
    }
  }

  public Annotation at(int otherStep) {
    return new Annotation(otherStep, kind, text);
  }
}
