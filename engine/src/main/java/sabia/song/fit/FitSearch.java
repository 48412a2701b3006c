package sabia.song.fit;

import java.util.Arrays;

/**
 * Finds the cheapest way to put steps on notes. For each step it tries only the notes within a
 * fixed reach, so its time is in proportion to the lyric's length.
 */
final class FitSearch {
  private static final int WIDTH = 128;
  private static final int MAX_JOINED = 3;
  private static final byte HELD = 0;

  private final FitCosts costs;

  /** For each number of steps sung, the number of notes that its row starts at. */
  private final int[] offsets;

  /** How each cell was reached: by a hold, or by this many steps on one note. */
  private final byte[][] moves;

  /** The costs of the last few rows. */
  private final double[][] rows = new double[MAX_JOINED + 1][WIDTH];

  private double least = Double.POSITIVE_INFINITY;
  private int endSteps;
  private int endNotes;

  /** Keeps to the straight line from first note to last, or else follows the best fit so far. */
  private FitSearch(FitCosts costs, boolean straight) {
    this.costs = costs;
    offsets = new int[costs.steps() + 1];
    moves = new byte[costs.steps() + 1][WIDTH];
    Arrays.fill(rows[0], Double.POSITIVE_INFINITY);
    rows[0][0] = 0;
    int best = 0;
    for (int sung = 1; sung <= costs.steps(); sung++) {
      long middle = straight ? (long) sung * costs.tune.size() / costs.steps() : best + 1;
      offsets[sung] = (int) Math.max(0, middle - WIDTH / 2);
      best = fill(sung);
    }
  }

  /**
   * How many notes each step takes: 0 if it joins the one before, and more than 1 for a melisma.
   */
  static int[] notesOfSteps(FitCosts costs) {
    FitSearch search = new FitSearch(costs, false);
    if (!costs.tune.repeats) {
      FitSearch straight = new FitSearch(costs, true);
      search = straight.least < search.least ? straight : search;
    }
    return search.path();
  }

  /** Fills a row, and returns the number of notes at its cheapest cell. */
  private int fill(int sung) {
    double[] row = rows[sung % rows.length];
    Arrays.fill(row, Double.POSITIVE_INFINITY);
    int lastNote = costs.tune.repeats ? Integer.MAX_VALUE : costs.tune.size();
    int best = 0;
    for (int cell = offsets[sung] == 0 ? 1 : 0;
        cell < WIDTH && offsets[sung] + cell <= lastNote;
        cell++) {
      int notes = offsets[sung] + cell;
      if (cell > 0 && notes > 1) {
        row[cell] = row[cell - 1] + costs.hold(sung - 1, notes - 1, moves[sung][cell - 1] == HELD);
      }
      for (int count = 1; count <= Math.min(sung, MAX_JOINED); count++) {
        double before = cost(sung - count, notes - 1);
        double cost =
            Double.isInfinite(before)
                ? before
                : before + costs.start(sung - count, count, notes - 1);
        if (cost < row[cell]) {
          row[cell] = cost;
          moves[sung][cell] = (byte) count;
        }
      }
      best = row[cell] < row[best] ? cell : best;
      if ((sung == costs.steps() || notes == lastNote)
          && row[cell] + costs.end(sung, notes) < least) {
        least = row[cell] + costs.end(sung, notes);
        endSteps = sung;
        endNotes = notes;
      }
    }
    return offsets[sung] + best;
  }

  private double cost(int sung, int notes) {
    int cell = notes - offsets[sung];
    return cell < 0 || cell >= WIDTH ? Double.POSITIVE_INFINITY : rows[sung % rows.length][cell];
  }

  private int[] path() {
    int[] taken = new int[costs.steps()];
    Arrays.fill(taken, endSteps, taken.length, 1);
    int held = 0;
    for (int sung = endSteps, notes = endNotes; sung > 0; notes--) {
      int move = moves[sung][notes - offsets[sung]];
      if (move == HELD) {
        held++;
      } else {
        sung -= move;
        taken[sung] = 1 + held;
        held = 0;
      }
    }
    return taken;
  }
}
