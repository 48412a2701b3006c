package sabia.song.draft;

import static sabia.song.draft.SongInput.quote;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import sabia.song.LyricLine;
import sabia.song.Step;

/**
 * How many syllables the lines of each stanza should have.
 *
 * @param syllables for each line in turn, repeated for as long as the stanza lasts
 * @param stanzaLines how many lines a stanza has; 0 for any number
 */
public record Metre(List<Integer> syllables, int stanzaLines) {
  private static final Pattern BERTSO =
      Pattern.compile(
          "(?:(?<eight>zortziko)|hamarreko)[ _-](?:(?<minor>txikia?|ttipia?|minor)|handia?|nagusia?|major)");

  public static Metre parse(String text, SongInput input, int sourceLine) {
    String plain = text.strip().toLowerCase(Locale.ROOT).replaceAll("\\s+", " ");
    Matcher bertso = BERTSO.matcher(plain);
    if (bertso.matches()) {
      return new Metre(
          bertso.group("minor") != null ? List.of(7, 6) : List.of(10, 8),
          bertso.group("eight") != null ? 8 : 10);
    }
    if (!plain.matches("[1-9]\\d?(?:(?:, ?|[ ./-])[1-9]\\d?){0,99}")) {
      throw input.fault(
          sourceLine,
          quote(text)
              + " is not a metre; write the syllables of each line, as in 8 6 8 6,"
              + " or zortziko or hamarreko and then txikia or handia.");
    }
    return new Metre(Arrays.stream(plain.split("\\D+", -1)).map(Integer::valueOf).toList(), 0);
  }

  /** Reports each line and each stanza that misses. A held vowel is not a syllable. */
  public void check(List<LyricLine> lines, List<Step> steps, SongDraft draft) {
    int first = 0;
    for (int i = 0; i < lines.size(); i++) {
      LyricLine line = lines.get(i);
      first = line.startsStanza() ? i : first;
      int wanted = syllables.get((i - first) % syllables.size());
      long sung =
          steps.subList(line.firstStep(), line.endStep()).stream().filter(s -> !s.hold()).count();
      if (sung != wanted) {
        draft.report(
            line.sourceLine(),
            "The line has %s where the metre has %d; %s."
                .formatted(
                    count(sung, "syllable"),
                    wanted,
                    sung > wanted
                        ? "reword it, or join two with ~"
                        : "reword it, or split with -"));
      }
      boolean last = i + 1 == lines.size() || lines.get(i + 1).startsStanza();
      if (last && stanzaLines > 0 && i + 1 - first != stanzaLines) {
        draft.report(
            lines.get(first).sourceLine(),
            "The stanza has %s where the metre has %d; an empty line ends a stanza."
                .formatted(count(i + 1L - first, "line"), stanzaLines));
      }
    }
  }

  private static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
