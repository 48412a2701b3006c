package sabia.perform.timing;

/** Chooses the length of consonants live, when the length of the note is not yet known. */
public final class ConsonantPacer {
  private static final double UNHURRIED_MILLIS = 300;
  private static final double RUN_MILLIS = 100;
  private static final double RUN_PACE = -0.3;
  private static final double FASTEST_PACE = -0.7;
  private static final int ORDINARY_VELOCITY = 100;
  private static final double PACE_PER_VELOCITY = 0.004;
  private static final float HASTE = 0.5f;
  private static final float LEAST_HASTE = 0.01f;

  /** After a short gap inside a line, the beat is running, and a first consonant must be brisk. */
  private static final float DETACHED_PACE = -0.25f;

  private long lastBegin = FrameTimes.LONG_AGO;
  private double lastMillis = UNHURRIED_MILLIS;
  private double recentMillis = UNHURRIED_MILLIS;
  private double unhurriedPace;

  public float begin(long now, double diction, int velocity) {
    double millis = millisSinceBegin(now);
    // One quick note, as in a dotted rhythm, is half a run; one slow note ends a run.
    recentMillis = Math.max(millis, (millis + lastMillis) / 2);
    lastMillis = millis;
    lastBegin = now;
    // Touch counts most at middling diction, so that tight and clear are what they say.
    double touch = 4 * diction * (1 - diction) * PACE_PER_VELOCITY * (ORDINARY_VELOCITY - velocity);
    unhurriedPace = Math.max(0, Math.min(1, diction + touch));
    return paceAt(recentMillis);
  }

  /** The next key is already down, so the last syllable ends sooner than the new one starts. */
  public static float givingWay(float pace) {
    return Math.max(Math.min(0, pace - LEAST_HASTE), pace - HASTE);
  }

  public static float detached(float pace) {
    return Math.min(pace, DETACHED_PACE);
  }

  public float close(long now) {
    return paceAt(Math.max(recentMillis, millisSinceBegin(now)));
  }

  private double millisSinceBegin(long now) {
    return Math.min(UNHURRIED_MILLIS, (double) (now - lastBegin) / FrameTimes.PER_MILLI);
  }

  private float paceAt(double noteMillis) {
    if (noteMillis < RUN_MILLIS) {
      return (float) (FASTEST_PACE + (RUN_PACE - FASTEST_PACE) * noteMillis / RUN_MILLIS);
    }
    double ease = (noteMillis - RUN_MILLIS) / (UNHURRIED_MILLIS - RUN_MILLIS);
    return (float) (RUN_PACE + (unhurriedPace - RUN_PACE) * ease);
  }
}
