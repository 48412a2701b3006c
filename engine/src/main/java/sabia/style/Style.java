package sabia.style;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import sabia.SabiaException;

/**
 * A way of singing, as the player chooses it: a preset or a learned style, and how much of it.
 *
 * @param model a learned style's; null for a preset, which takes the voice's own, or else the
 *     bundled one
 * @param expression from 0, a straight tone, through 1, as learned, to {@link #MOST_AMOUNT}
 * @param vibrato the same, for the depth of vibrato
 * @param dry whether all reverb is left out
 */
public record Style(
    String name,
    StylePreset preset,
    @Nullable StyleModel model,
    double expression,
    double vibrato,
    boolean dry) {
  public static final float MOST_AMOUNT = 2;

  public static final Style PLAIN = of(StylePreset.PLAIN);
  public static final Style NATURAL = of(StylePreset.NATURAL);

  public Style {
    if (!(expression >= 0 && expression <= MOST_AMOUNT && vibrato >= 0 && vibrato <= MOST_AMOUNT)) {
      throw new SabiaException("The amounts of expression and vibrato run from 0 to 2.");
    }
  }

  public static Style of(StylePreset preset) {
    return new Style(preset.name().toLowerCase(Locale.ROOT), preset, null, 1, 1, false);
  }

  /** The preset of a name in any case, if there is one. */
  public static @Nullable Style preset(String name) {
    for (StylePreset preset : StylePreset.values()) {
      if (preset.name().equalsIgnoreCase(name)) {
        return of(preset);
      }
    }
    return null;
  }

  /** The model is null while only the name is known, as in a take that has just been read. */
  public static Style learned(String name, @Nullable StyleModel model) {
    return new Style(name, StylePreset.NATURAL, model, 1, 1, false);
  }

  /** The learned style, else a voice's own, else the bundled one. */
  public StyleModel modelFor(@Nullable StyleModel voiceOwn) {
    return model != null ? model : voiceOwn != null ? voiceOwn : StyleFile.bundled();
  }

  /** How much of the learned paths is sung. */
  public float expressionShare() {
    return (float) expression * preset.expression;
  }

  public Style withAmounts(double newExpression, double newVibrato) {
    return new Style(name, preset, model, newExpression, newVibrato, dry);
  }

  public Style withoutReverb() {
    return new Style(name, preset, model, expression, vibrato, true);
  }
}
