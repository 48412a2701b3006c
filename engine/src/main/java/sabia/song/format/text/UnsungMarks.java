package sabia.song.format.text;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** What people paste along with a lyric, and do not sing. */
public final class UnsungMarks {
  private static final String SECTION =
      "(?iu:(?:pr[eé][- ]?)?(?:refr[aã]o|chorus)|estribilho|coro|intro(?:du[cç][aã]o)?|ponte|solo"
          + "|final|fim|verso|estrofe|parte|instrumental|interl[uú]dio|verse|bridge|outro|coda"
          + "|riff|tab|tom|capo|bis|repete|repetir)(?: ?\\d{1,2})?";
  private static final String TIMES = "(?i:\\d{1,2} ?[x×]|[x×] ?\\d{1,2})";

  /** A mark anywhere in a line: (2x), x2, (bis), (Refrão), {title: …}, a web address. */
  static final Pattern INLINE =
      Pattern.compile(
          "\\( ?(?:%1$s(?: %2$s)?|%2$s|\\d{1,2} vezes) ?\\)|%2$s(?![\\p{L}\\d])"
                  .formatted(SECTION, TIMES)
              + "|\\{[^{}]{0,200}\\}|(?:https?://|www\\.)\\S+");

  /** A mark that opens a line: "Refrão:", "Refrão" alone, or a verse's number. */
  static final Pattern HEADING =
      Pattern.compile(
          "\\s*+(?:" + SECTION + " ?:|(?iu:refr[aã]o|estribilho)\\s*$|\\d{1,2}[.)](?=\\s|$))");

  private static final Pattern SECTION_NAME = Pattern.compile(SECTION + "|" + TIMES);
  private static final Pattern CHORD =
      Pattern.compile(
          "\\(?[A-G][#b♯♭]?(?:maj|min|dim|aug|sus|add|[mM°º+#b()\\d-]|/(?=\\d)){0,16}"
              + "(?:/[A-G][#b♯♭]?)?\\)?");
  private static final Pattern TABLATURE = Pattern.compile("\\s*+[A-Ga-g]?\\|.*--");

  private UnsungMarks() {}

  static boolean isSection(String text) {
    return SECTION_NAME.matcher(text).matches();
  }

  public static boolean isChords(String line) {
    List<String> words = wordsBesideMarks(line);
    return !words.isEmpty() && words.stream().allMatch(word -> CHORD.matcher(word).matches());
  }

  /** Whether a line of chords could as well be sung, as "E" and "Em" can. */
  public static boolean isWords(String line) {
    return wordsBesideMarks(line).stream().allMatch(word -> word.matches("A|E|E[mM]"));
  }

  static boolean isTablature(String line) {
    return TABLATURE.matcher(line).lookingAt();
  }

  private static List<String> wordsBesideMarks(String line) {
    var heading = HEADING.matcher(line);
    String rest = heading.lookingAt() ? line.substring(heading.end()) : line;
    rest = INLINE.matcher(rest.replaceFirst("^\\s*+\\[[A-Z][^\\]]*\\]", "")).replaceAll("");
    return Arrays.stream(rest.split("\\s+", -1))
        .filter(word -> !word.matches("[|:%/()-]*"))
        .toList();
  }
}
