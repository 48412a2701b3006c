package sabia.style.learn;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import sabia.dsp.Quantiles;
import sabia.style.DecisionTree;
import sabia.style.NoteFeature;

/**
 * Clusters notes by their context. Each tree is grown on what the earlier ones got wrong, and takes
 * only a share of it, so that rare contexts lean on common ones (gradient boosting).
 */
final class TreeGrower {
  private static final int DEPTH = 3;
  private static final double LEARNING_RATE = 0.3;
  private static final int SMALLEST_GROUP = 15;

  /** Each group's mean is taken as if it also had this many notes with no error. */
  private static final double PRIOR_NOTES = 12;

  /** An error counts for no more than this many times the usual one: labels and singers slip. */
  private static final double OUTLIER = 2;

  /** A note's features, and its values; NaN is a value that the note does not have. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Example(float[] features, double[] values) {
    /** The same note, with how far each of its values is from what some trees give. */
    Example distanceFrom(List<DecisionTree> trees) {
      return new Example(features, Arrays.stream(errorsOf(trees)).map(Math::abs).toArray());
    }

    private double[] errorsOf(List<DecisionTree> trees) {
      float[] predicted = new float[values.length];
      trees.forEach(tree -> tree.addTo(features, predicted));
      double[] errors = new double[values.length];
      Arrays.setAll(errors, value -> values[value] - predicted[value]);
      return errors;
    }
  }

  private final List<Example> examples;
  private final List<NoteFeature> features;
  private final int size;
  private final double[][] errors;

  private TreeGrower(List<Example> examples, List<NoteFeature> features, int size) {
    this.examples = examples;
    this.features = features;
    this.size = size;
    errors = new double[examples.size()][size];
  }

  /** The first tree is one leaf, of each value's median; that is 0 if no note has the value. */
  static List<DecisionTree> grow(
      List<Example> examples, List<NoteFeature> features, int size, int trees) {
    float[] medians = new float[size];
    for (int value = 0; value < size; value++) {
      int index = value;
      double median =
          Quantiles.median(examples.stream().mapToDouble(e -> e.values()[index]).toArray());
      medians[value] = Double.isNaN(median) ? 0 : (float) median;
    }
    List<DecisionTree> grown = new ArrayList<>(List.of(new DecisionTree.Leaf(medians)));
    TreeGrower grower = new TreeGrower(examples, features, size);
    List<Integer> all = new ArrayList<>();
    for (int i = 0; i < examples.size(); i++) {
      all.add(i);
    }
    while (grown.size() <= trees) {
      grower.measureErrors(grown);
      grown.add(grower.tree(all, DEPTH));
    }
    return List.copyOf(grown);
  }

  private void measureErrors(List<DecisionTree> grown) {
    Arrays.setAll(errors, note -> examples.get(note).errorsOf(grown));
    for (int value = 0; value < size; value++) {
      int index = value;
      double usual =
          Arrays.stream(errors)
              .mapToDouble(e -> Math.abs(e[index]))
              .filter(e -> !Double.isNaN(e))
              .average()
              .orElse(0);
      // A yes or no is off by 1 at most, and is never a slip.
      double limit = Math.max(1, OUTLIER * usual);
      for (double[] error : errors) {
        error[value] = Math.max(-limit, Math.min(limit, error[value]));
      }
    }
  }

  private DecisionTree tree(List<Integer> notes, int depth) {
    Sums all = new Sums();
    notes.forEach(note -> all.add(errors[note], 1));
    NoteFeature best = null;
    float threshold = 0;
    double mostExplained = all.explained();
    for (NoteFeature feature : depth == 0 ? List.<NoteFeature>of() : features) {
      List<Integer> sorted = new ArrayList<>(notes);
      sorted.sort(Comparator.comparingDouble(note -> of(note, feature)));
      Sums below = new Sums();
      Sums others = new Sums();
      notes.forEach(note -> others.add(errors[note], 1));
      for (int count = 1; count <= sorted.size() - SMALLEST_GROUP; count++) {
        below.add(errors[sorted.get(count - 1)], 1);
        others.add(errors[sorted.get(count - 1)], -1);
        float last = of(sorted.get(count - 1), feature);
        float next = of(sorted.get(count), feature);
        // A style file keeps hundredths.
        float between = Math.round(50 * (last + next)) / 100f;
        if (count >= SMALLEST_GROUP
            && last < between
            && between <= next
            && below.explained() + others.explained() > mostExplained) {
          mostExplained = below.explained() + others.explained();
          best = feature;
          threshold = between;
        }
      }
    }
    return best == null ? all.leaf() : question(notes, best, threshold, depth);
  }

  private DecisionTree question(List<Integer> notes, NoteFeature feature, float at, int depth) {
    return new DecisionTree.Question(
        feature,
        at,
        tree(notes.stream().filter(note -> of(note, feature) < at).toList(), depth - 1),
        tree(notes.stream().filter(note -> of(note, feature) >= at).toList(), depth - 1));
  }

  private float of(int note, NoteFeature feature) {
    return examples.get(note).features()[feature.ordinal()];
  }

  /** The errors of a group of notes. */
  private final class Sums {
    private final double[] totals = new double[size];
    private final int[] counts = new int[size];

    void add(double[] error, int sign) {
      for (int value = 0; value < size; value++) {
        if (!Double.isNaN(error[value])) {
          totals[value] += sign * error[value];
          counts[value] += sign;
        }
      }
    }

    /** How much of the squared error goes if the group gets its mean. */
    double explained() {
      double sum = 0;
      for (int value = 0; value < size; value++) {
        sum += totals[value] * totals[value] / (counts[value] + PRIOR_NOTES);
      }
      return sum;
    }

    DecisionTree leaf() {
      float[] values = new float[size];
      for (int value = 0; value < size; value++) {
        values[value] = (float) (LEARNING_RATE * totals[value] / (counts[value] + PRIOR_NOTES));
      }
      return new DecisionTree.Leaf(values);
    }
  }
}
