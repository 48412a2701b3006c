package sabia.voice.label;

import static sabia.voice.label.SoundFeatures.SIZE;

/**
 * The count, sums and products of the frames of each {@link SoundPart}, from which models are made.
 */
final class FrameSums {
  final double[] counts = new double[SoundPart.COUNT];
  private final double[][] sums = new double[SoundPart.COUNT][SIZE];
  private final double[][] products = new double[SoundPart.COUNT][SIZE * SIZE];

  void add(int part, float[] vector) {
    counts[part]++;
    double[] product = products[part];
    for (int i = 0; i < SIZE; i++) {
      sums[part][i] += vector[i];
      for (int k = 0; k <= i; k++) {
        product[i * SIZE + k] += (double) vector[i] * vector[k];
      }
    }
  }

  /** Zeros for a part with no frames. */
  double[] mean(int part) {
    double[] mean = new double[SIZE];
    for (int i = 0; i < SIZE && counts[part] > 0; i++) {
      mean[i] = sums[part][i] / counts[part];
    }
    return mean;
  }

  /** Adds a part's products about its mean, in the lower triangle of a matrix. */
  void addScatter(int part, double weight, double[] matrix) {
    double[] mean = mean(part);
    for (int i = 0; i < SIZE; i++) {
      for (int k = 0; k <= i; k++) {
        matrix[i * SIZE + k] += weight * (products[part][i * SIZE + k] - sums[part][i] * mean[k]);
      }
    }
  }
}
