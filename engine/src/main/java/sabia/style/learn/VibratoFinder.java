package sabia.style.learn;

import java.util.ArrayList;
import java.util.List;
import sabia.voice.source.Performance;

/** Finds vibrato in a long note, as a run of evenly spaced peaks and troughs of its pitch. */
final class VibratoFinder {
  private static final double SLOWEST_HERTZ = 3.8;
  private static final double FASTEST_HERTZ = 8.5;

  /** The least swing, from a peak to a trough, that is not mere unevenness. */
  private static final double LEAST_SWING_CENTS = 25;

  private static final int LEAST_SWINGS = 3;

  private VibratoFinder() {}

  /** Seconds to its first peak, hertz, and cents each way; all NaN if there is none. */
  static double[] find(double[] cents) {
    List<Integer> turns = turns(cents);
    int bestFirst = 0;
    int bestSwings = 0;
    for (int first = 0, last = 1; last < turns.size(); last++) {
      double hertz = 0.5 / ((turns.get(last) - turns.get(last - 1)) * Performance.STEP_SECONDS);
      if (hertz < SLOWEST_HERTZ || hertz > FASTEST_HERTZ) {
        first = last;
      } else if (last - first > bestSwings) {
        bestFirst = first;
        bestSwings = last - first;
      }
    }
    if (bestSwings < LEAST_SWINGS) {
      return new double[] {Double.NaN, Double.NaN, Double.NaN};
    }
    double swings = 0;
    for (int turn = bestFirst; turn < bestFirst + bestSwings; turn++) {
      swings += Math.abs(cents[turns.get(turn + 1)] - cents[turns.get(turn)]);
    }
    double start = turns.get(bestFirst) * Performance.STEP_SECONDS;
    double end = turns.get(bestFirst + bestSwings) * Performance.STEP_SECONDS;
    boolean fromPeak = cents[turns.get(bestFirst)] > cents[turns.get(bestFirst + 1)];
    double peak = turns.get(bestFirst + (fromPeak ? 0 : 1)) * Performance.STEP_SECONDS;
    return new double[] {peak, bestSwings / 2.0 / (end - start), swings / bestSwings / 2};
  }

  /** Peaks and troughs in turn. One counts once the pitch has come far enough back from it. */
  private static List<Integer> turns(double[] cents) {
    List<Integer> turns = new ArrayList<>();
    int highest = 0;
    int lowest = 0;
    int direction = 0;
    for (int i = 1; i < cents.length; i++) {
      highest = cents[i] > cents[highest] ? i : highest;
      lowest = cents[i] < cents[lowest] ? i : lowest;
      if (direction >= 0 && cents[highest] - cents[i] > LEAST_SWING_CENTS) {
        turns.add(highest);
        direction = -1;
        lowest = i;
      } else if (direction <= 0 && cents[i] - cents[lowest] > LEAST_SWING_CENTS) {
        turns.add(lowest);
        direction = 1;
        highest = i;
      }
    }
    turns.remove(Integer.valueOf(0));
    return turns;
  }
}
