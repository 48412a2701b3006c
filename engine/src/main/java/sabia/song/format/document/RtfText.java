package sabia.song.format.document;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import sabia.language.common.LanguageTables;
import sabia.song.draft.SongInput;

/**
 * The text of an RTF document. Swing has a reader too, but it needs fonts, which a headless Java
 * lacks.
 */
final class RtfText {
  /**
   * What holds until a group closes.
   *
   * @param standIns how many characters follow each Unicode one, for readers that lack it
   */
  private record Group(boolean skipped, int standIns, Charset charset) {}

  private static final Pattern TOKEN =
      Pattern.compile(
          "(?s)\\\\(?<word>[a-zA-Z]{1,32})(?<number>-?\\d{1,9})? ?|\\\\'(?<hex>\\p{XDigit}{2})|\\\\(?<symbol>.)|(?<run>[^\\\\{}\\r\\n]++)|.");

  private static final Set<String> NOT_TEXT =
      LanguageTables.words(
          "fonttbl colortbl stylesheet info pict object fldinst footnote header headerl headerr headerf footer footerl footerr footerf listtext pntext nonshppict");

  private static final Map<String, String> LETTERS =
      LanguageTables.pairs("emdash=— endash=– lquote=‘ rquote=’ ldblquote=“ rdblquote=” bullet=•");

  /** A font's character set, and its code page. */
  private static final Map<String, String> CODE_PAGES =
      LanguageTables.pairs("128=932 129=949 134=936 136=950 161=1253 162=1254 204=1251 238=1250");

  private static final int MAX_DEPTH = 100;

  private final SongInput input;
  private final StringBuilder text = new StringBuilder();
  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
  private final Deque<Group> outer = new ArrayDeque<>();
  private final Map<Integer, Charset> fonts = new HashMap<>();
  private Charset usual = Charset.forName("windows-1252");
  private Group group = new Group(false, 1, usual);
  private int font;
  private int standInsLeft;

  private RtfText(SongInput input) {
    this.input = input;
  }

  static String of(SongInput input) {
    RtfText reader = new RtfText(input);
    // WordPad ends its files with a zero, which would pass for binary data.
    String ascii = new String(input.bytes(), ISO_8859_1);
    String source =
        ascii.startsWith("{\\rtf") && ascii.chars().allMatch(letter -> letter < 128)
            ? ascii
            : input.text();
    Matcher token = TOKEN.matcher(source).region(source.indexOf('{'), source.length());
    while (token.find()) {
      reader.take(token);
      if (reader.outer.isEmpty()) {
        return reader.text.toString();
      }
    }
    throw input.cutShort("a group in braces never ends");
  }

  private void take(Matcher token) {
    String whole = token.group();
    if (whole.equals("\r") || whole.equals("\n")) {
      return;
    } else if (standInsLeft > 0 && !whole.equals("{") && !whole.equals("}")) {
      int dropped =
          token.group("run") == null ? whole.length() : Math.min(standInsLeft, whole.length());
      standInsLeft -= token.group("run") == null ? 1 : dropped;
      append(whole.substring(dropped));
      return;
    } else if (token.group("hex") != null) {
      bytes.write(Integer.parseInt(token.group("hex"), 16));
      return;
    }
    standInsLeft = 0;
    append(bytes.toString(group.charset()));
    bytes.reset();
    if (token.group("word") != null) {
      control(
          token.group("word"),
          Integer.parseInt(Objects.requireNonNullElse(token.group("number"), "1")));
    } else if (token.group("symbol") != null) {
      symbol(token.group("symbol"));
    } else if (whole.equals("{") && outer.size() == MAX_DEPTH) {
      throw input.fault("nests over " + MAX_DEPTH + " deep; save the lyric as plain text.");
    } else if (whole.equals("{")) {
      outer.push(group);
    } else if (whole.equals("}")) {
      group = outer.pop();
    } else {
      append(whole);
    }
  }

  private void control(String word, int number) {
    switch (word) {
      case "par", "line", "row", "page", "sect" -> append("\n");
      case "tab", "cell" -> append("\t");
      case "u" -> {
        append(String.valueOf((char) number));
        standInsLeft = group.standIns();
      }
      case "uc" -> group = new Group(group.skipped(), number, group.charset());
      case "ansicpg", "mac" -> {
        usual = word.equals("mac") ? named("x-MacRoman") : codePage(Integer.toString(number));
        group = new Group(group.skipped(), group.standIns(), usual);
      }
      case "f" -> {
        font = number;
        group = new Group(group.skipped(), group.standIns(), fonts.getOrDefault(font, usual));
      }
      case "fcharset" ->
          Optional.ofNullable(CODE_PAGES.get(Integer.toString(number)))
              .ifPresent(page -> fonts.put(font, codePage(page)));
      default -> {
        group =
            NOT_TEXT.contains(word) ? new Group(true, group.standIns(), group.charset()) : group;
        append(LETTERS.getOrDefault(word, ""));
      }
    }
  }

  private void symbol(String symbol) {
    switch (symbol) {
      case "*" -> group = new Group(true, group.standIns(), group.charset());
      case "\n", "\r" -> append("\n");
      case "~" -> append(" ");
      case "_" -> append("-");
      case "\\", "{", "}" -> append(symbol);
      default -> {}
    }
  }

  private Charset codePage(String number) {
    return named(
        number.equals("65001")
            ? "UTF-8"
            : number.equals("10000") ? "x-MacRoman" : "windows-" + number);
  }

  private Charset named(String name) {
    return Charset.isSupported(name) ? Charset.forName(name) : usual;
  }

  private void append(String more) {
    text.append(group.skipped() ? "" : more);
  }
}
