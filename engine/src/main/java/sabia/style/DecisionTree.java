package sabia.style;

/** Sorts notes by questions about them into groups, each with its own values. */
public sealed interface DecisionTree {
  /** Adds the values of a note's group to an array of their length. It allocates nothing. */
  void addTo(float[] features, float[] sums);

  /** Asks whether a feature is below a threshold. */
  record Question(NoteFeature feature, float threshold, DecisionTree below, DecisionTree others)
      implements DecisionTree {
    @Override
    public void addTo(float[] features, float[] sums) {
      (features[feature.ordinal()] < threshold ? below : others).addTo(features, sums);
    }
  }

  /** The values of one group. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared; the audio thread reads it.
  record Leaf(float[] values) implements DecisionTree {
    @Override
    public void addTo(float[] features, float[] sums) {
      for (int i = 0; i < values.length; i++) {
        sums[i] += values[i];
      }
    }
  }
}
