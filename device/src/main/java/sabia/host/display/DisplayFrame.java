package sabia.host.display;

import java.util.Arrays;

/**
 * A picture, laid out as the controllers take it: each byte is eight pixels, the top one lowest.
 */
final class DisplayFrame {
  static final int WIDTH = 128;
  static final int HEIGHT = 64;
  static final int PAGES = HEIGHT / 8;

  private final byte[] bytes = new byte[WIDTH * PAGES];

  /** Lights a dark pixel, or darkens a lit one. Whatever falls outside is dropped. */
  void flip(int x, int y) {
    if (x >= 0 && x < WIDTH && y >= 0 && y < HEIGHT) {
      bytes[y / 8 * WIDTH + x] ^= (byte) (1 << (y % 8));
    }
  }

  void flip(int left, int top, int width, int height) {
    for (int x = left; x < Math.min(WIDTH, left + width); x++) {
      for (int y = top; y < top + height; y++) {
        flip(x, y);
      }
    }
  }

  byte[] page(int page) {
    return Arrays.copyOfRange(bytes, page * WIDTH, (page + 1) * WIDTH);
  }
}
