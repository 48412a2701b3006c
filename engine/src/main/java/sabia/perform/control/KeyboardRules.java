package sabia.perform.control;

import sabia.SabiaException;
import sabia.midi.Midi;

/**
 * The settings that fit the instrument to one keyboard and one pair of hands.
 *
 * @param channels a bit for each channel that sings, from bit 0; or {@link #AUTO}
 * @param pedalReversed whether the pedal sends "down" when it is at rest
 * @param chordMillis the longest gap between two keys of a chord
 */
public record KeyboardRules(
    int channels,
    int lowestKey,
    int highestKey,
    boolean pedalReversed,
    int chordMillis,
    VelocityCurve velocityCurve) {
  /** Every channel sings, but for what shows itself to be an accompaniment. */
  public static final int AUTO = 0;

  public static final KeyboardRules DEFAULT =
      new KeyboardRules(AUTO, 0, 127, /* pedalReversed= */ false, 30, VelocityCurve.LINEAR);

  /** From the velocity that a key sends to the one that is sung. */
  public enum VelocityCurve {
    LINEAR,
    /** For a light touch or a stiff keyboard: soft keys are louder. */
    LIGHT,
    /** For a heavy touch: only hard keys are loud. */
    HEAVY,
    FIXED;

    private static final int FIXED_VELOCITY = 100;

    public int apply(int velocity) {
      return switch (this) {
        case LINEAR -> velocity;
        case LIGHT -> raised(velocity, 0.6);
        case HEAVY -> raised(velocity, 1.6);
        case FIXED -> FIXED_VELOCITY;
      };
    }

    private static int raised(int velocity, double power) {
      return (int) Math.max(1, Math.round(127 * Math.pow(velocity / 127.0, power)));
    }
  }

  public KeyboardRules {
    PlayingRules.requireWithin("set of channels", channels, AUTO, Midi.ALL_CHANNELS);
    PlayingRules.requireWithin("chord window", chordMillis, 5, 200);
    if (lowestKey < 0 || lowestKey > highestKey || highestKey > 127) {
      throw new SabiaException(
          "The keys that sing must run upwards within 0 to 127, not from %d to %d."
              .formatted(lowestKey, highestKey));
    }
  }

  public boolean hasKey(int key) {
    return key >= lowestKey && key <= highestKey;
  }

  public KeyboardRules withChannels(int value) {
    return new KeyboardRules(
        value, lowestKey, highestKey, pedalReversed, chordMillis, velocityCurve);
  }

  public KeyboardRules withKeys(int lowest, int highest) {
    return new KeyboardRules(channels, lowest, highest, pedalReversed, chordMillis, velocityCurve);
  }

  public KeyboardRules withPedalReversed(boolean value) {
    return new KeyboardRules(channels, lowestKey, highestKey, value, chordMillis, velocityCurve);
  }

  public KeyboardRules withChordMillis(int value) {
    return new KeyboardRules(channels, lowestKey, highestKey, pedalReversed, value, velocityCurve);
  }

  public KeyboardRules withVelocityCurve(VelocityCurve value) {
    return new KeyboardRules(channels, lowestKey, highestKey, pedalReversed, chordMillis, value);
  }
}
