package sabia.style;

/** One thing that a style tells of each note, as a few values. Style files hold the names. */
public enum StyleAspect {
  /** {@link NotePath#PITCH}. */
  PITCH(NotePath.PITCH.points(), 400),
  /** How far a note usually is from that path, at each of its points. */
  PITCH_SPREAD(NotePath.PITCH.points(), 250),
  /** {@link NotePath#LEVEL}. */
  LEVEL(NotePath.LEVEL.points(), 20),
  /** Milliseconds to its first peak, hertz, and cents each way. */
  VIBRATO(3, 2000),
  /** The share of such notes that have vibrato. */
  VIBRATO_SHARE(1, 1),
  /** The milliseconds of the consonant before the vowel. */
  CONSONANT(1, 400),
  /** The RMS of the quick unevenness of a held vowel: cents, and decibels. */
  FLUTTER(2, 40);

  public final int values;

  /** No value is further from 0, whatever a file says. */
  final float limit;

  StyleAspect(int values, float limit) {
    this.values = values;
    this.limit = limit;
  }
}
