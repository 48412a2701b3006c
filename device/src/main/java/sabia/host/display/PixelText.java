package sabia.host.display;

import java.util.ArrayList;
import java.util.List;

/**
 * A letter or a run of them, as pixels.
 *
 * @param columns from the left, with the gap after the last letter; the lowest bit is the top
 */
record PixelText(List<Integer> columns, int height) {
  static final PixelText EMPTY = new PixelText(List.of(), PixelFont.HEIGHT);

  int width() {
    return columns.size();
  }

  /** The two stand on one line. */
  PixelText then(PixelText next) {
    int tallest = Math.max(height, next.height);
    List<Integer> both = new ArrayList<>();
    for (PixelText part : List.of(this, next)) {
      part.columns.forEach(column -> both.add(column << (tallest - part.height)));
    }
    return new PixelText(both, tallest);
  }

  void draw(DisplayFrame frame, int left, int top) {
    for (int x = 0; x < width(); x++) {
      for (int y = 0; y < height; y++) {
        if ((columns.get(x) >> y & 1) != 0) {
          frame.flip(left + x, top + y);
        }
      }
    }
  }
}
