package sabia.host.display;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * Latin letters with their accents; other scripts come from Unifont. A line of {@code font.txt} has
 * the characters of one shape, and then its rows from the top of a capital down.
 */
final class PixelFont {
  static final int HEIGHT = 12;

  /** Above it there is room for a capital's accent. */
  private static final int CAPITAL_TOP = 3;

  private static final int BASELINE = 10;

  private static final Map<Character, String> ABOVE =
      Map.of(
          '\u0300', "#.. .#.",
          '\u0301', "..# .#.",
          '\u0302', ".#. #.#",
          '\u0303', ".##.# #..#.",
          '\u0304', "... ###",
          '\u0308', "... #.#",
          '\u030a', "### ###",
          '\u030c', "#.# .#.");
  private static final char CEDILLA = '\u0327';

  private final Map<Integer, PixelText> shapes = new HashMap<>();
  private final Map<Integer, PixelText> known = new HashMap<>();
  private final UnifontFile unifont;

  PixelFont(UnifontFile unifont) {
    this.unifont = unifont;
    try (InputStream in = Objects.requireNonNull(PixelFont.class.getResourceAsStream("font.txt"))) {
      for (String line : new String(in.readAllBytes(), UTF_8).lines().toList()) {
        String[] parts = line.split(" ", 2);
        List<Integer> columns = columns(parts[1], CAPITAL_TOP);
        columns.add(0);
        parts[0].codePoints().forEach(one -> shapes.put(one, new PixelText(columns, HEIGHT)));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    shapes.put((int) ' ', new PixelText(List.of(0, 0, 0), HEIGHT));
  }

  /** As much of the text as fits, ending in an ellipsis if that is not all of it. */
  PixelText write(String text, int width) {
    PixelText ellipsis = glyph('…');
    PixelText all = PixelText.EMPTY;
    PixelText cut = PixelText.EMPTY;
    for (int letter : Normalizer.normalize(text, Normalizer.Form.NFC).codePoints().toArray()) {
      all = all.then(glyph(letter));
      if (all.width() > width) {
        return cut.then(ellipsis);
      } else if (all.width() + ellipsis.width() <= width) {
        cut = all;
      }
    }
    return all;
  }

  private PixelText glyph(int letter) {
    return known.computeIfAbsent(
        Character.isWhitespace(letter) ? ' ' : letter,
        one -> latin(one).or(() -> unifont.glyph(one)).orElseGet(() -> shapes.get((int) '□')));
  }

  private Optional<PixelText> latin(int letter) {
    String parts = Normalizer.normalize(Character.toString(letter), Normalizer.Form.NFD);
    int base = parts.codePointAt(0);
    PixelText plain = shapes.get(base == 'i' && parts.length() > 1 ? 'ı' : base);
    if (plain == null) {
      return Optional.empty();
    }
    List<Integer> columns = new ArrayList<>(plain.columns());
    for (char mark : parts.substring(1).toCharArray()) {
      int top = Integer.numberOfTrailingZeros(columns.stream().reduce(0, (a, b) -> a | b));
      String accent = ABOVE.get(mark);
      if (mark == CEDILLA) {
        overlay(columns, columns("..# ##.", BASELINE));
      } else if (accent != null && top >= CAPITAL_TOP) {
        overlay(columns, columns(accent, top - CAPITAL_TOP));
      }
    }
    return Optional.of(new PixelText(columns, HEIGHT));
  }

  private static void overlay(List<Integer> letter, List<Integer> mark) {
    int left = Math.max(0, (letter.size() - 1 - mark.size()) / 2);
    for (int x = 0; x < mark.size() && left + x < letter.size(); x++) {
      letter.set(left + x, letter.get(left + x) | mark.get(x));
    }
  }

  private static List<Integer> columns(String picture, int top) {
    String[] rows = picture.split(" ", -1);
    List<Integer> columns = new ArrayList<>(Collections.nCopies(rows[0].length(), 0));
    for (int y = 0; y < rows.length; y++) {
      for (int x = 0; x < columns.size(); x++) {
        if (rows[y].charAt(x) == '#') {
          columns.set(x, columns.get(x) | 1 << (top + y));
        }
      }
    }
    return columns;
  }
}
