package sabia.song.format.text;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A line of chords.
 *
 * @param chords by column
 * @param plain whether it cannot as well be words, as E and Em can
 * @param stray any words among the chords that may have been meant for singing
 */
public record ChordLine(NavigableMap<Integer, String> chords, boolean plain, String stray) {
  private static final String QUALITY =
      "(?:maj|min|dim|aug|sus|add|alt|omit|no|dom|[Mm°ºøØΔ∆+#b♯♭()\\d,-]|[do](?=\\d)|(?<=[#b])o|/(?=[\\d(#b+-])){0,20}";
  static final String CHORD =
      "[A-G][#b♯♭]?" + QUALITY + "(?:/[A-G][#b♯♭]?" + QUALITY + ")?\\*{0,3}";

  private static final Pattern ONE =
      Pattern.compile("[(\\[|:]{0,3}(" + CHORD + ")[)\\]|:.,;~'!]{0,5}");
  private static final Pattern IN_SOLFA =
      Pattern.compile(
          "\\(?((?iu:d[oó]|r[eé]|mi|f[aá]|sol|l[aá]|si)[#b]?"
              + QUALITY
              + "(?:/\\p{L}{2,3}[#b]?)?)\\)?");
  private static final Pattern WORDLIKE = Pattern.compile("\\W*(?:[AE]|E[mM]|A[mM])\\W*");
  private static final Pattern TOKEN = Pattern.compile("[^\\s|]++");
  private static final Pattern FILLER =
      Pattern.compile("(?i)[\\P{L}ºªx]*+|\\W*(?:nc|pm|[hnp]\\.[a-z]|bis|vezes|vez)\\W*");
  private static final Pattern REMARK =
      Pattern.compile(
          "\\([^()]{0,60}\\p{Ll}{3}[^()]{0,60}\\)|\\[[^\\[\\]]{0,60}\\p{Ll}{3}[^\\[\\]]{0,60}\\]");

  /** Chords with no space between them, as in C-G-Am. */
  private static final Pattern GLUE =
      Pattern.compile("(?<=[\\w#)])[-,](?=[A-G])|(?<=[)\\dª])(?=\\(?[A-G])|(?<=\\))(?=\\dx)");

  static boolean isChord(String text) {
    return ONE.matcher(text).matches() || text.equals("N.C.");
  }

  public static Optional<ChordLine> of(String line) {
    String blanked =
        REMARK
            .matcher(line)
            .replaceAll(
                remark ->
                    SectionName.isRemark(remark.group())
                        ? " ".repeat(remark.group().length())
                        : Matcher.quoteReplacement(remark.group()));
    String text = GLUE.matcher(blanked).replaceAll(" ");
    return read(text, ONE)
        .or(
            () ->
                read(text, IN_SOLFA)
                    .filter(
                        found ->
                            found.stray.isEmpty()
                                && found.chords.values().stream()
                                    .anyMatch(chord -> chord.matches(".*[\\d#].*"))));
  }

  private static Optional<ChordLine> read(String text, Pattern chord) {
    NavigableMap<Integer, String> chords = new TreeMap<>();
    List<String> words = new ArrayList<>();
    int plain = 0;
    for (Matcher token = TOKEN.matcher(text); token.find(); ) {
      Matcher one = chord.matcher(token.group());
      if (one.matches()) {
        chords.put(token.start(), balanced(one.group(1)));
        plain += WORDLIKE.matcher(token.group()).matches() ? 0 : 1;
      } else if (!FILLER.matcher(token.group()).matches()) {
        words.add(token.group());
      }
    }
    if (plain > 0) {
      words.removeIf(word -> SectionName.of(word).isPresent());
    }
    boolean aside = String.join(" ", words).matches("\\(.*\\)");
    boolean punctuated = plain == 0 && text.matches(".*[.,!?].*");
    boolean mostlyChords =
        words.isEmpty()
            || (plain > 0 && aside)
            || (plain >= 2 && chords.size() >= 2 * words.size());
    return chords.isEmpty() || punctuated || !mostlyChords
        ? Optional.empty()
        : Optional.of(
            new ChordLine(
                chords,
                plain > 0
                    || chords.values().stream().distinct().count() > 2
                    || text.strip().equals("Am"),
                String.join(" ", words)));
  }

  /** Without the comma or the closing parenthesis of a group that it stands in. */
  private static String balanced(String chord) {
    String name = chord.replaceFirst(",+$", "");
    boolean unopened = name.replace("(", "").length() > name.replace(")", "").length();
    return unopened && name.endsWith(")") ? name.substring(0, name.length() - 1) : name;
  }
}
