package sabia.style;

/** What a decision tree may ask about a note. Style files hold the names. */
public enum NoteFeature {
  /** The vowel's phonetic distance from a; the next two place it further. */
  FROM_A(true),
  FROM_I(true),
  HUMMED(true),
  /** The openness of the sound before the vowel, from 1 for a plosive; 9 if the vowel goes on. */
  ONSET(true),
  ONSET_VOICED(true),
  AFTER_REST(true),
  /** Semitones up from the note before. */
  INTERVAL_BEFORE(true),
  /** Semitones above the recent notes. */
  HEIGHT(true),
  /** From the last note's start to this one's. */
  SECONDS_BEFORE(true),
  /** The vowel's length. */
  SECONDS(false),
  INTERVAL_AFTER(false),
  BEFORE_REST(false),
  /** As {@link #ONSET}, for the sound after the vowel. */
  NEXT(false),
  NEXT_VOICED(false),
  STRESSED(false),
  /** From 0 at a phrase's start to 1 at its end. */
  PLACE(false);

  /** Whether it is known when a key goes down, with no score. */
  public final boolean live;

  NoteFeature(boolean live) {
    this.live = live;
  }
}
