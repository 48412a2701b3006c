package sabia.style.learn;

import java.util.Arrays;
import sabia.voice.source.Performance;

/** Sums over a performance's tracks, in which NaN marks what is not known. */
final class TrackStatistics {
  private TrackStatistics() {}

  static double at(double[] track, double seconds) {
    long step = Math.round(seconds / Performance.STEP_SECONDS);
    return step < 0 || step >= track.length ? Double.NaN : track[(int) step];
  }

  static double[] between(double[] track, double from, double to) {
    double[] part = new double[Math.max(0, (int) ((to - from) / Performance.STEP_SECONDS))];
    Arrays.setAll(part, i -> at(track, from + i * Performance.STEP_SECONDS));
    return part;
  }

  static double rms(double[] values) {
    return Math.sqrt(dot(values, values) / values.length);
  }

  static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }
}
