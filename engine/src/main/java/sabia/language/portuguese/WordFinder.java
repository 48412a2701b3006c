package sabia.language.portuguese;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import sabia.language.common.Language;
import sabia.language.common.LanguageTables;
import sabia.language.common.Seam;

/**
 * Groups pieces of Portuguese text into the likeliest words. A cost is how unlikely a choice is.
 */
final class WordFinder {
  private static final int MAX_PIECES = 7;
  private static final double SMALL = 1.2;
  private static final double LISTED = 2.2;
  private static final double INFLECTED = 3.2;
  private static final double NEVER = 1000;

  /** A choice that this much evidence would turn is a guess. */
  private static final double DOUBT = 2;

  private static final Set<String> SMALL_WORDS =
      LanguageTables.words("eu tu meu teu seu meus teus seus sem num");
  private static final Pattern BAD_START = Pattern.compile("ç|rr|ss|nh|lh(?!e)");
  private static final Pattern VOCABLE = Pattern.compile(".*(.)\\1\\1.*|tchu|[aeiouôê]+h");
  private static final Pattern BAD_END = Pattern.compile("[bcçdfgjpqtv]$");

  /** An accent with three syllables after it, or an accented ending with more after it. */
  private static final Pattern BAD_MIDDLE =
      Pattern.compile(
          "[áéíóúâêô](?:[^aeiou]++[aeiou]++){3}|ão(?!s?$|zinh)|[áéíóúâêôã].*[áéíóúâêô]|m[^aeiouáéíóúâêôãõpbn]");

  private final List<String> pieces;
  private final List<Seam.Gap> gaps;

  /** By a word's first piece, and then its number of pieces less one. */
  private final double[][] costs;

  private WordFinder(List<String> pieces, List<Seam.Gap> gaps) {
    this.pieces = pieces;
    this.gaps = gaps;
    this.costs = new double[pieces.size()][];
    for (int start = 0; start < costs.length; start++) {
      int first = start;
      costs[start] =
          IntStream.rangeClosed(start + 1, Math.min(pieces.size(), start + MAX_PIECES))
              .mapToDouble(end -> cost(first, end))
              .toArray();
    }
  }

  static List<Seam> seams(List<String> pieces, List<Seam.Gap> gaps) {
    WordFinder finder = new WordFinder(pieces, gaps);
    boolean[] best = finder.joins(0);
    boolean[] eager = finder.joins(DOUBT);
    List<Seam> seams = new ArrayList<>();
    for (int i = 0; i < gaps.size(); i++) {
      boolean dashes = gaps.get(i) == Seam.Gap.DASHES;
      long strange =
          IntStream.of(i, i + 1).filter(piece -> finder.costs[piece][0] > INFLECTED).count();
      boolean doubted =
          dashes
              || (gaps.get(i) == Seam.Gap.DOTS && eager[i] && strange > 0)
              || (gaps.get(i) == Seam.Gap.LOOSE && strange == 2 && finder.costs[i][1] < NEVER);
      seams.add(
          best[i]
              ? (dashes ? Seam.JOINED : Seam.PROBABLY_JOINED)
              : doubted ? Seam.PROBABLY_APART : Seam.APART);
    }
    return seams;
  }

  private boolean[] joins(double extraCutCost) {
    double[] least = new double[pieces.size() + 1];
    int[] starts = new int[pieces.size() + 1];
    for (int end = 1; end <= pieces.size(); end++) {
      least[end] = Double.POSITIVE_INFINITY;
      for (int start = Math.max(0, end - MAX_PIECES); start < end; start++) {
        double cut = start == 0 ? 0 : cutCost(gaps.get(start - 1)) + extraCutCost;
        double cost = least[start] + cut + costs[start][end - start - 1];
        if (cost < least[end]) {
          least[end] = cost;
          starts[end] = start;
        }
      }
    }
    boolean[] joins = new boolean[gaps.size()];
    for (int end = pieces.size(); end > 0; end = starts[end]) {
      Arrays.fill(joins, starts[end], end - 1, true);
    }
    return joins;
  }

  private static double cutCost(Seam.Gap gap) {
    return switch (gap) {
      case DASHES -> 2.5;
      case UNMARKED, DOTS -> 0;
      case LOOSE, SPACES -> -2;
    };
  }

  /** The cost of one word of these pieces. */
  private double cost(int start, int end) {
    String word =
        String.join("", pieces.subList(start, end)).toLowerCase(Locale.ROOT).replaceAll("[-_]", "");
    if (word.length() > Language.MAX_WORD_LENGTH) {
      return NEVER * (end - start) * (end - start);
    } else if (PortugueseSounds.isUnstressed(word) || SMALL_WORDS.contains(word)) {
      return end - start == 1 ? SMALL : LISTED;
    }
    int syllables = PortugueseLetters.of(word).nuclei().size();
    if (CommonWords.lists(word) || IrregularWords.has(word)) {
      return LISTED;
    } else if (syllables > 1 && CommonWords.hasForm(word)) {
      return INFLECTED;
    }
    double doubt = 0;
    for (int i = start + 1; i < end; i++) {
      boolean needsProof =
          gaps.get(i - 1) == Seam.Gap.SPACES && !BAD_START.matcher(pieces.get(i)).lookingAt();
      String before = pieces.get(i - 1).toLowerCase(Locale.ROOT);
      boolean stammers =
          gaps.get(i - 1) != Seam.Gap.DASHES
              && (pieces.get(i).toLowerCase(Locale.ROOT).startsWith(before)
                  || VOCABLE.matcher(before).matches());
      doubt += gaps.get(i - 1) == Seam.Gap.DOTS || gaps.get(i - 1) == Seam.Gap.LOOSE ? 1.5 : 0;
      if (needsProof || stammers) {
        return NEVER;
      }
    }
    boolean misspelt =
        BAD_START.matcher(word).lookingAt()
            || BAD_END.matcher(word).find()
            || (end - start > 1 && BAD_MIDDLE.matcher(word).find());
    return doubt
        + (misspelt ? 8 : 0)
        + (syllables < 2 ? 7 : 3.4 + syllables + 0.2 * syllables * syllables);
  }
}
