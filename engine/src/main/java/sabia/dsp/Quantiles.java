package sabia.dsp;

import java.util.Arrays;

/** Order statistics of values among which NaN marks what is not known. With none known, NaN. */
public final class Quantiles {
  private Quantiles() {}

  public static double median(double[] values) {
    return of(values, 0.5);
  }

  /** The value that this share of them, from 0 to below 1, lie under. */
  public static double of(double[] values, double share) {
    double[] known = Arrays.stream(values).filter(value -> !Double.isNaN(value)).sorted().toArray();
    return known.length == 0 ? Double.NaN : known[(int) (share * known.length)];
  }
}
