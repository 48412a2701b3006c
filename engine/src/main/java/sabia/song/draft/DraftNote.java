package sabia.song.draft;

import org.jspecify.annotations.Nullable;
import sabia.song.MelodyNote;

/** A note of a sung part, with what is written under it. */
public record DraftNote(MelodyNote note, Words words) {
  /** What comes before a note's words. */
  public enum Gap {
    NONE,
    WORD,
    LINE,
    STANZA
  }

  /** What a note does with its text. */
  public enum Kind {
    /** Sings it. */
    SYLLABLE,
    /** Keeps the vowel before. */
    HOLD,
    /**
     * Sings a syllable that the note before had no room for, else holds. Its text ends that one.
     */
    SPARE
  }

  /**
   * Where a score has a syllable, in its reader's terms.
   *
   * @param language the verse's, if the score names it
   */
  public record Place(String verse, String bar, @Nullable String language) {
    public String before(String sentence) {
      return "Verse %s, bar %s: %s".formatted(verse, bar, sentence);
    }
  }

  /** Text as the file has it; spaces, ‿, ~ and _ inside it part words that share the note. */
  public record Words(Kind kind, String text, Gap gap, int sourceLine, @Nullable Place place) {
    public static final Words HOLD = new Words(Kind.HOLD, "", Gap.NONE, 0);
    public static final Words SPARE = new Words(Kind.SPARE, "", Gap.NONE, 0);

    public Words(Kind kind, String text, Gap gap, int sourceLine) {
      this(kind, text, gap, sourceLine, null);
    }

    public Words after(Gap other) {
      return new Words(kind, text, other, sourceLine, place);
    }

    /** A sentence about these words, which starts with their verse and bar if they have those. */
    public String placed(String sentence) {
      return place == null ? sentence : place.before(sentence);
    }

    public static Words of(String text, Gap gap, int sourceLine) {
      return new Words(Kind.SYLLABLE, text, gap, sourceLine);
    }

    public boolean isSyllable() {
      return kind == Kind.SYLLABLE;
    }
  }
}
