package sabia.host.display;

import static sabia.host.display.DisplayFrame.PAGES;
import static sabia.host.display.DisplayFrame.WIDTH;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Speaks to an SSD1306 or SH1106 by pages, the one way of addressing that both have. */
final class OledController {
  // The first byte of a transfer says what the rest is.
  private static final byte COMMANDS = 0x00;
  private static final byte PIXELS = 0x40;

  private static final int OFF = 0xAE;
  private static final int ON = 0xAF;
  private static final int NO_OPERATION = 0xE3;
  private static final int PAGE = 0xB0;
  private static final int COLUMN_HIGH = 0x10;

  private final I2cLink link;
  private final DisplayChoice choice;
  private @Nullable DisplayFrame shown;

  OledController(I2cLink link, DisplayChoice choice) {
    this.link = link;
    this.choice = choice;
  }

  /** Sends only what has changed: a whole frame takes a tenth of a second at 100 kHz. */
  void show(DisplayFrame frame) {
    DisplayFrame before = shown;
    // Unknown, should a transfer fail.
    shown = null;
    if (before == null) {
      configure();
    }
    for (int page = 0; page < PAGES; page++) {
      sendPage(page, frame.page(page), before == null ? null : before.page(page));
    }
    if (before == null) {
      command(ON);
    }
    shown = frame;
  }

  /** Has the next frame set the display up again, unseen: it may have lost power for a moment. */
  void forget() {
    shown = null;
  }

  void probe() {
    command(NO_OPERATION);
  }

  void turnOff() {
    command(OFF);
  }

  private void configure() {
    command(0xD5, 0x80); // The clock's divider
    command(0xA8, 0x3F); // 64 rows
    command(0xD3, 0x00, 0x40); // No offset, from row 0
    command(0xDA, 0x12); // Rows wired to alternate sides
    command(choice.flipped() ? 0xA0 : 0xA1, choice.flipped() ? 0xC0 : 0xC8);
    command(0x81, 0xCF); // Contrast
    command(0xA4, 0xA6); // Show the memory, not inverted
    if (choice.chip() == DisplayChoice.Chip.SH1106) {
      command(0xAD, 0x8B); // Its own converter on
    } else {
      command(0x20, 0x02); // By pages
      command(0x8D, 0x14); // Its charge pump on
    }
  }

  private void sendPage(int page, byte[] now, byte @Nullable [] before) {
    int from = before == null ? 0 : Arrays.mismatch(now, before);
    if (from < 0) {
      return;
    }
    int to = WIDTH;
    while (before != null && now[to - 1] == before[to - 1]) {
      to--;
    }
    // An SH1106 has 132 columns, and the glass shows the middle ones.
    int column = from + (choice.chip() == DisplayChoice.Chip.SH1106 ? 2 : 0);
    command(PAGE | page, column & 0x0F, COLUMN_HIGH | column >> 4);
    byte[] transfer = new byte[1 + to - from];
    transfer[0] = PIXELS;
    System.arraycopy(now, from, transfer, 1, to - from);
    link.write(transfer);
  }

  private void command(int... codes) {
    byte[] transfer = new byte[1 + codes.length];
    transfer[0] = COMMANDS;
    for (int i = 0; i < codes.length; i++) {
      transfer[1 + i] = (byte) codes[i];
    }
    link.write(transfer);
  }
}
