package sabia.host.display;

/**
 * Which display is wired, and where.
 *
 * @param bus as in {@code /dev/i2c-1}
 * @param flipped whether it is mounted upside down
 */
public record DisplayChoice(Chip chip, int bus, int address, boolean flipped) {
  public static final DisplayChoice DEFAULT =
      new DisplayChoice(Chip.NONE, 1, 0x3C, /* flipped= */ false);

  /** The display's controller. */
  public enum Chip {
    NONE,
    SSD1306,
    SH1106
  }
}
