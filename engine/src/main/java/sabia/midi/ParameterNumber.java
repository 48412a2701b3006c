package sabia.midi;

/** The registered parameter that one channel's data entry sets. */
public final class ParameterNumber {
  public static final int DATA_ENTRY = 6;
  public static final int DATA_ENTRY_FINE = 38;
  public static final int FINE = 100;
  public static final int COARSE = 101;

  public static final int BEND_RANGE = 0;

  /** Its value is the number of member channels in an MPE zone. */
  public static final int MPE_CONFIGURATION = 6;

  private static final int NON_REGISTERED_FINE = 98;
  private static final int NON_REGISTERED_COARSE = 99;
  private static final int NONE = 0x3FFF;

  private int selected = NONE;

  /** Takes each of the channel's control changes. */
  public void follow(int controller, int value) {
    selected =
        switch (controller) {
          case COARSE -> value << 7 | (selected & 0x7F);
          case FINE -> (selected & ~0x7F) | value;
          case NON_REGISTERED_COARSE, NON_REGISTERED_FINE, Midi.RESET_CONTROLLERS -> NONE;
          default -> selected;
        };
  }

  /** Whether a controller now sets the bend range, in semitones or in cents. */
  public boolean setsBendRange(int controller) {
    return selected == BEND_RANGE && (controller == DATA_ENTRY || controller == DATA_ENTRY_FINE);
  }

  /** Whether a controller now makes or ends a zone, as only channels 1 and 16 may. */
  public boolean configuresMpe(int channel, int controller) {
    return selected == MPE_CONFIGURATION
        && controller == DATA_ENTRY
        && (channel == 0 || channel == Midi.CHANNELS - 1);
  }

  /** A bend range in semitones, after either half of a data entry. */
  public static float bendRange(float before, int controller, int value) {
    return controller == DATA_ENTRY ? value : (int) before + Math.min(value, 99) / 100f;
  }
}
