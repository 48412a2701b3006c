package sabia.host.display;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** GNU Unifont's sorted lines of {@code CODE:ROWS} in hexadecimal, searched where they lie. */
record UnifontFile(Path file) {
  static final UnifontFile DEBIAN = new UnifontFile(Path.of("/usr/share/unifont/unifont.hex"));

  private static final int HEIGHT = 16;

  /** Nothing if the font is not installed, is damaged, or lacks the character. */
  Optional<PixelText> glyph(int letter) {
    try (RandomAccessFile lines = new RandomAccessFile(file.toString(), "r")) {
      long low = 0;
      long high = lines.length();
      while (low < high) {
        long middle = (low + high) / 2;
        String line = lineFrom(lines, middle);
        int code = line.isEmpty() ? Integer.MAX_VALUE : Integer.parseInt(line.split(":", 2)[0], 16);
        if (code == letter) {
          return parse(line.substring(line.indexOf(':') + 1));
        } else if (code < letter) {
          low = middle + 1;
        } else {
          high = middle;
        }
      }
      return Optional.empty();
    } catch (IOException | NumberFormatException unusable) {
      return Optional.empty();
    }
  }

  /** The first line that starts at this place or after it; empty at the end. */
  private static String lineFrom(RandomAccessFile lines, long place) throws IOException {
    lines.seek(Math.max(0, place - 1));
    if (place > 0) {
      lines.readLine();
    }
    String line = lines.readLine();
    return line == null ? "" : line;
  }

  private static Optional<PixelText> parse(String rows) {
    if (rows.length() != 2 * HEIGHT && rows.length() != 4 * HEIGHT) {
      return Optional.empty();
    }
    int digits = rows.length() / HEIGHT;
    List<Integer> columns = new ArrayList<>();
    for (int bit = 4 * digits - 1; bit >= 0; bit--) {
      int column = 0;
      for (int y = 0; y < HEIGHT; y++) {
        column |= (Integer.parseInt(rows, y * digits, (y + 1) * digits, 16) >> bit & 1) << y;
      }
      columns.add(column);
    }
    return Optional.of(new PixelText(columns, HEIGHT));
  }
}
