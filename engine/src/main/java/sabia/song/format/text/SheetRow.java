package sabia.song.format.text;

import org.jspecify.annotations.Nullable;

/**
 * A line of a chord sheet, or the part of one that is of one kind.
 *
 * @param number the line's, from 1
 * @param text words keep their columns
 * @param doubtful whether it may have been meant for singing after all
 */
record SheetRow(
    int number, Kind kind, String text, @Nullable SectionName section, boolean doubtful) {
  enum Kind {
    BLANK,
    WORDS,
    SECTION,
    /** Chords on a line of their own, which may stand over the words below. */
    CHORDS,
    /** Chords after a name, as in Intro: C G. */
    NAMED_CHORDS,
    TABLATURE,
    DIRECTION,
    /** A repeat mark on a line of its own. */
    REPEAT
  }

  SheetRow(int number, Kind kind, String text) {
    this(number, kind, text, null, false);
  }

  boolean is(Kind other) {
    return kind == other;
  }

  SheetRow as(Kind other, boolean inDoubt) {
    return new SheetRow(number, other, text, null, inDoubt);
  }
}
