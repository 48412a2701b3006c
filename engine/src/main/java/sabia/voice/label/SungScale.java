package sabia.voice.label;

import java.util.List;
import java.util.stream.IntStream;
import sabia.voice.label.VowelPitches.Steady;

/**
 * The tuning and the scale of some singing, which tell what key each pitch was meant for. A note
 * that falls between two keys goes to the one in the scale, the more so if it is short and if the
 * singer is loose. An accidental that is sung in tune stays.
 */
final class SungScale {
  /** By semitones from the tonic of a major scale, which is also its relative minor. */
  private static final double[] DEGREE_COSTS = {0, 2.5, 0, 2.5, 0, 0, 2.5, 0, 2.5, 0, 2.5, 0};

  private static final int TUNINGS = 20;

  /** Of each note, so that a few wild ones do not choose the scale. */
  private static final double MOST_COST = 4;

  private static final double MODULATION_COST = 5;

  /** Times the square of the semitones from concert pitch, which a singer may well have heard. */
  private static final double DETUNING_COST = 30;

  /** A loose singer misses by this on average, with a variance that is greater in short notes. */
  private static final double LOOSE_SEMITONES = 0.15;

  private static final double VARIANCE = 0.05;
  private static final double VARIANCE_SECONDS = 0.02;
  private static final double LEAST_LOOSENESS = 0.05;

  private final double looseness;
  private final double tonic;

  /** Every note must have a pitch. */
  SungScale(List<Steady> notes) {
    double miss =
        IntStream.range(0, TUNINGS)
            .mapToDouble(tuning -> meanMiss(notes, tuning / (double) TUNINGS))
            .min()
            .orElseThrow();
    looseness = LEAST_LOOSENESS + Math.min(1, Math.pow(miss / LOOSE_SEMITONES, 2));
    double least = Double.POSITIVE_INFINITY;
    double best = 0;
    for (int i = 0; i < DEGREE_COSTS.length * TUNINGS; i++) {
      double tried = i / (double) TUNINGS;
      double cost = DETUNING_COST * Math.pow(tried - Math.round(tried), 2);
      cost += cost(notes, tried);
      best = cost < least ? tried : best;
      least = Math.min(least, cost);
    }
    tonic = best;
  }

  /**
   * A song may modulate, so the notes about this one may choose another scale in the same tuning.
   */
  int key(Steady note, List<Steady> nearby) {
    double local = tonic;
    double least = cost(nearby, tonic) - MODULATION_COST;
    for (int semitones = 1; semitones < DEGREE_COSTS.length; semitones++) {
      double cost = cost(nearby, tonic + semitones);
      local = cost < least ? tonic + semitones : local;
      least = Math.min(least, cost);
    }
    return degree(note, local) + (int) Math.round(local);
  }

  private double cost(List<Steady> notes, double from) {
    return notes.stream()
        .mapToDouble(note -> Math.min(MOST_COST, cost(note, from, degree(note, from))))
        .sum();
  }

  private int degree(Steady note, double from) {
    int below = (int) Math.floor(note.pitch() - from);
    return cost(note, from, below) <= cost(note, from, below + 1) ? below : below + 1;
  }

  private double cost(Steady note, double from, int degree) {
    double seconds = (note.to() - note.from()) * SoundFeatures.FRAME_SECONDS;
    double off = note.pitch() - from - degree;
    return off * off / (2 * looseness * (VARIANCE + VARIANCE_SECONDS / seconds))
        + DEGREE_COSTS[Math.floorMod(degree, DEGREE_COSTS.length)];
  }

  private static double meanMiss(List<Steady> notes, double tuning) {
    return notes.stream()
        .mapToDouble(note -> Math.abs(Math.IEEEremainder(note.pitch() - tuning, 1)))
        .average()
        .orElse(0);
  }
}
