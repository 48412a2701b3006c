package sabia.host.display;

import java.util.Set;
import sabia.SabiaException;

/** What a controller makes of the bytes on its bus, from the data sheets' tables of commands. */
final class OledGlass implements I2cLink {
  private static final Set<Integer> WITH_ARGUMENT =
      Set.of(0x81, 0xA8, 0xD3, 0xD5, 0xD9, 0xDA, 0xDB);

  private final boolean sh1106;
  private final byte[][] memory;
  private int page;
  private int column;
  private boolean powered;
  private boolean on;
  private boolean columnsReversed;
  private boolean rowsReversed;
  volatile boolean unplugged;
  volatile int bytes;

  OledGlass(DisplayChoice.Chip chip) {
    sh1106 = chip == DisplayChoice.Chip.SH1106;
    memory = new byte[8][sh1106 ? 132 : 128];
  }

  @Override
  public synchronized void write(byte[] transfer) {
    if (unplugged) {
      throw new SabiaException("No display answers.");
    }
    bytes += transfer.length;
    for (int i = 1; i < transfer.length; i++) {
      int code = transfer[i] & 0xFF;
      if (transfer[0] == 0x40) {
        memory[page][column++] = transfer[i];
      } else if (code == (sh1106 ? 0xAD : 0x8D)) {
        powered = (transfer[++i] & 0xFF) == (sh1106 ? 0x8B : 0x14);
      } else if (WITH_ARGUMENT.contains(code) || (code == 0x20 && !sh1106)) {
        i++;
      } else {
        obey(code);
      }
    }
  }

  private void obey(int code) {
    switch (code) {
      case 0xAE, 0xAF -> on = code == 0xAF;
      case 0xA0, 0xA1 -> columnsReversed = code == 0xA1;
      case 0xC0, 0xC8 -> rowsReversed = code == 0xC8;
      case 0x40, 0xA4, 0xA6, 0xE3 -> {}
      default -> {
        switch (code >> 4) {
          case 0x0 -> column = (column & 0xF0) | code;
          case 0x1 -> column = (column & 0x0F) | (code & 0x0F) << 4;
          case 0xB -> page = code & 7;
          default -> throw new AssertionError("no such command: " + Integer.toHexString(code));
        }
      }
    }
  }

  synchronized void losePower() {
    powered = false;
    on = false;
  }

  /** Two rows of pixels to a line. The usual module is upright with both directions reversed. */
  synchronized String picture() {
    StringBuilder picture = new StringBuilder();
    for (int y = 0; y < 64; y += 2) {
      for (int x = 0; x < 128; x++) {
        picture.append(" ▄▀█".charAt(2 * pixel(x, y) + pixel(x, y + 1)));
      }
      picture.append("|\n");
    }
    return picture.toString();
  }

  synchronized int pixel(int x, int y) {
    int row = rowsReversed ? y : 63 - y;
    int place = (columnsReversed ? x : 127 - x) + (sh1106 ? 2 : 0);
    return on && powered ? memory[row / 8][place] >> (row % 8) & 1 : 0;
  }

  @Override
  public void close() {}
}
