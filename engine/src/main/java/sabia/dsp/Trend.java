package sabia.dsp;

/** Parts a track, sampled every 10 ms, into its slow course and its quick movement. */
public final class Trend {
  /** Vibrato and flutter are quicker than this window; scoops and swells are slower. */
  private static final int REACH = 16;

  private Trend() {}

  /** What is left beside a straight line that is fitted afresh about each value. */
  public static double[] removed(double[] values) {
    double[] quick = new double[values.length];
    for (int centre = 0; centre < values.length; centre++) {
      double weights = 0;
      double sumX = 0;
      double sumXx = 0;
      double sumY = 0;
      double sumXy = 0;
      int end = Math.min(values.length, centre + REACH);
      for (int i = Math.max(0, centre + 1 - REACH); i < end; i++) {
        int x = i - centre;
        double weight = 1 - x * x / (double) (REACH * REACH);
        weights += weight;
        sumX += weight * x;
        sumXx += weight * x * x;
        sumY += weight * values[i];
        sumXy += weight * x * values[i];
      }
      double spread = weights * sumXx - sumX * sumX;
      quick[centre] = spread == 0 ? 0 : values[centre] - (sumXx * sumY - sumX * sumXy) / spread;
    }
    return quick;
  }
}
