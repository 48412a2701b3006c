package sabia.dsp;

/** Straight lines between points, and level beyond them. */
public final class PiecewiseLinear {
  private final double[] points;

  /** Takes x, y, x, y and so on, with x rising. */
  public PiecewiseLinear(double... points) {
    this.points = points.clone();
  }

  public double at(double x) {
    if (x <= points[0]) {
      return points[1];
    }
    for (int i = 2; i < points.length; i += 2) {
      if (x <= points[i]) {
        double along = (x - points[i - 2]) / (points[i] - points[i - 2]);
        return points[i - 1] + along * (points[i + 1] - points[i - 1]);
      }
    }
    return points[points.length - 1];
  }
}
