package sabia.voice.label;

import static sabia.voice.label.SoundFeatures.SIZE;

/** How the frames of one part of a sound spread: Student's t, which an odd frame cannot upset. */
final class PartModel {
  private static final double FREEDOM = 10;

  private final double[] mean;

  /** The lower triangle of the covariance's Cholesky factor, with the diagonal inverted. */
  private final double[] factor = new double[SIZE * SIZE];

  private final double logScale;

  /** Takes the lower triangle of a covariance. */
  PartModel(double[] mean, double[] covariance) {
    this.mean = mean;
    double logs = 0;
    for (int i = 0; i < SIZE; i++) {
      for (int k = 0; k <= i; k++) {
        double rest = covariance[i * SIZE + k];
        for (int j = 0; j < k; j++) {
          rest -= factor[i * SIZE + j] * factor[k * SIZE + j];
        }
        factor[i * SIZE + k] = k < i ? rest * factor[k * SIZE + k] : 1 / Math.sqrt(rest);
      }
      logs += Math.log(factor[i * SIZE + i]);
    }
    logScale = logs;
  }

  /** The log of the likelihood, less a constant. The scratch array is as long as the vector. */
  double score(float[] vector, double[] scratch) {
    double distance = 0;
    for (int i = 0; i < SIZE; i++) {
      double rest = vector[i] - mean[i];
      for (int k = 0; k < i; k++) {
        rest -= factor[i * SIZE + k] * scratch[k];
      }
      scratch[i] = rest * factor[i * SIZE + i];
      distance += scratch[i] * scratch[i];
    }
    return logScale - (FREEDOM + SIZE) / 2 * Math.log(1 + distance / FREEDOM);
  }
}
