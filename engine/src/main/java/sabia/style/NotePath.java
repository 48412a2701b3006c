package sabia.style;

/**
 * A course through a note, as values at fixed times: some from the vowel's start, and the rest back
 * from its end. So an attack keeps its speed however long the note is.
 */
public final class NotePath {
  /** In cents from the note, beyond a plain {@link #glide} from the note before. */
  public static final NotePath PITCH =
      new NotePath(
          new float[] {-45, -15, 5, 25, 55, 90, 130, 180, 240, 320},
          new float[] {10, 40, 80, 130, 200, 300});

  /** In decibels. The first and last moments of a vowel are the recording's own. */
  public static final NotePath LEVEL =
      new NotePath(new float[] {50, 95, 160, 260, 420}, new float[] {50, 100, 180, 300});

  /** A plain glide starts so long before the vowel, and lasts {@link #GLIDE_MILLIS}. */
  public static final float GLIDE_LEAD_MILLIS = 60;

  public static final float GLIDE_MILLIS = 70;

  private final float[] fromStart;
  private final float[] fromEnd;

  private NotePath(float[] fromStart, float[] fromEnd) {
    this.fromStart = fromStart;
    this.fromEnd = fromEnd;
  }

  /** How much of a plain glide is done, at a time from the vowel's start. */
  public static float glide(float millis) {
    return ease((millis + GLIDE_LEAD_MILLIS) / GLIDE_MILLIS);
  }

  public int points() {
    return fromStart.length + fromEnd.length;
  }

  /** Whether a point counts from the vowel's start, and so needs no score. */
  public boolean isFromStart(int point) {
    return point < fromStart.length;
  }

  /** A point's time from the start of a vowel of the given length. */
  public float millisOf(int point, float lengthMillis) {
    return isFromStart(point) ? fromStart[point] : lengthMillis - fromEnd[point - fromStart.length];
  }

  /** The value that the points from the start give. */
  public float attack(float[] values, float millis) {
    return between(fromStart, values, 0, millis);
  }

  /** The value that the points from the end give, at a time before it. */
  public float ending(float[] values, float millisLeft) {
    return between(fromEnd, values, fromStart.length, millisLeft);
  }

  /** How far the ending has taken over from the attack, from 0 to 1. */
  public static float endingShare(float millis, float lengthMillis) {
    return ease((millis / lengthMillis - 0.3f) / 0.45f);
  }

  private static float between(float[] times, float[] values, int first, float time) {
    int after = 0;
    while (after < times.length && times[after] < time) {
      after++;
    }
    if (after == 0 || after == times.length) {
      return values[first + Math.min(after, times.length - 1)];
    }
    float along = (time - times[after - 1]) / (times[after] - times[after - 1]);
    float before = values[first + after - 1];
    return before + along * (values[first + after] - before);
  }

  /** An S-curve from 0 to 1, flat outside them. */
  public static float ease(float progress) {
    // The simple compiler calls Math.max and Math.min, which must also mind -0 and NaN.
    float t = progress > 1 ? 1 : progress > 0 ? progress : 0;
    return t * t * (3 - 2 * t);
  }
}
