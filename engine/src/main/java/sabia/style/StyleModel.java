package sabia.style;

import java.util.Arrays;
import java.util.List;

/**
 * A singer's habits. Each aspect is the sum of a few decision trees, of which each mends what the
 * earlier ones left. There is one set for notes from a score, and one for notes played live.
 *
 * @param planned the trees of each aspect, by its ordinal
 * @param live the same, asking only what is known at the key
 */
public record StyleModel(
    String credit,
    Coupling coupling,
    List<List<DecisionTree>> planned,
    List<List<DecisionTree>> live) {
  /**
   * How the parts of a held vowel move together.
   *
   * @param flutterHertz the middle rate of its quick unevenness
   * @param decibelsPerSemitone how far the level swings with the vibrato
   * @param brightnessPerSemitone the same for the treble, beyond the level
   * @param brightnessPerDecibel how the treble follows the level, beyond the level itself
   */
  public record Coupling(
      float flutterHertz,
      float decibelsPerSemitone,
      float brightnessPerSemitone,
      float brightnessPerDecibel) {}

  /** Fills an array with an aspect's values for the context's note. It allocates nothing. */
  public void predict(StyleAspect aspect, NoteContext context, float[] values) {
    List<DecisionTree> trees = (context.isPlanned() ? planned : live).get(aspect.ordinal());
    Arrays.fill(values, 0);
    for (int i = 0; i < trees.size(); i++) {
      trees.get(i).addTo(context.features(), values);
    }
    for (int i = 0; i < values.length; i++) {
      values[i] = Math.max(-aspect.limit, Math.min(aspect.limit, values[i]));
    }
  }
}
