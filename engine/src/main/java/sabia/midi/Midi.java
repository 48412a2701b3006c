package sabia.midi;

/** Channel messages packed in an int: {@code status | data1 << 8 | data2 << 16}. */
public final class Midi {
  public static final int NOTE_OFF = 0x80;
  public static final int NOTE_ON = 0x90;
  public static final int KEY_PRESSURE = 0xA0;
  public static final int CONTROL_CHANGE = 0xB0;
  public static final int PROGRAM_CHANGE = 0xC0;
  public static final int CHANNEL_PRESSURE = 0xD0;
  public static final int PITCH_BEND = 0xE0;

  public static final int CHANNELS = 16;

  /** A set of channels has a bit for each, from bit 0. */
  public static final int ALL_CHANNELS = 0xFFFF;

  /** Arrangers play their rhythm and accompaniment from this channel up: the ninth. */
  public static final int FIRST_BAND_CHANNEL = 8;

  // Controllers.
  public static final int SUSTAIN = 64;
  public static final int BRIGHTNESS = 74;
  public static final int ALL_SOUND_OFF = 120;
  public static final int RESET_CONTROLLERS = 121;
  public static final int LOCAL_CONTROL = 122;

  /** The least value of a switch that is on. */
  public static final int SWITCH_ON = 64;

  /**
   * Marks a message of the instrument's own keys or footswitch, to which the settings that fit a
   * keyboard do not apply.
   */
  public static final int BUILT_IN = 1 << 24;

  /** Marks a repeat of a pedal's last position, which no longer holds: its keyboard is gone. */
  public static final int WITHDRAWN = 1 << 25;

  private static final int BEND_CENTRE = 8192;

  private Midi() {}

  public static int pack(int status, int data1, int data2) {
    return (status & 0xFF) | (data1 & 0x7F) << 8 | (data2 & 0x7F) << 16;
  }

  /** The status without its channel. A note-on of velocity 0 is a {@link #NOTE_OFF}. */
  public static int kind(int message) {
    int kind = message & 0xF0;
    return kind == NOTE_ON && data2(message) == 0 ? NOTE_OFF : kind;
  }

  static int dataBytes(int status) {
    int kind = status & 0xF0;
    return kind == PROGRAM_CHANGE || kind == CHANNEL_PRESSURE ? 1 : 2;
  }

  /** From 0 to 15. */
  public static int channel(int message) {
    return message & 0x0F;
  }

  public static int data1(int message) {
    return (message >> 8) & 0x7F;
  }

  public static int data2(int message) {
    return (message >> 16) & 0x7F;
  }

  /** A pitch bend's position, from -1 to 1. */
  public static float bend(int message) {
    int offset = (data2(message) << 7 | data1(message)) - BEND_CENTRE;
    return offset / (offset > 0 ? BEND_CENTRE - 1f : BEND_CENTRE);
  }

  /** A controller that rests at 64, from -1 to 1. */
  public static float centred(int value) {
    return (value - 64) / (value > 64 ? 63f : 64f);
  }

  public static boolean isBuiltIn(int message) {
    return (message & BUILT_IN) != 0;
  }

  public static boolean isWithdrawn(int message) {
    return (message & WITHDRAWN) != 0;
  }

  /** Whether a set of channels has this one. */
  public static boolean has(int channels, int channel) {
    return (channels >> channel & 1) != 0;
  }
}
