package sabia.language.portuguese;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A word with its written syllables decided.
 *
 * @param texts the syllables as the lyric spells them
 * @param nuclei for each syllable, the index in {@code letters} of the vowel that is held
 */
record PortugueseWord(List<String> texts, PortugueseLetters letters, List<Integer> nuclei) {
  /** A pronoun after what can only end a verb: vê-se, vão-se, can-ta-se, dá-me, diz-me. */
  private static final Pattern PRONOUN =
      Pattern.compile(
          "(?<=[áéêóôzaeimr]|[eio]u|ão|ôs|^quis)-se$|(?<=[áéêóz]|ão|õe)-(me|te|nos|vos|lhes?)$");

  /** Words of their own that end as a verb with se does. */
  private static final Pattern NOT_PRONOUN =
      Pattern.compile(
          "(b|f|qu|fr|cr|c|atr|arr|ênf|êxt|extrav)ase|(t|p|l|.*[íóêé]n?t|catequ|dioc|maion|gên)ese"
              + "|(cr|.*[áó]l|repr|p|av|rev|v|al|prec|anal|improv|marqu)ise|(o|repo|po)use|(conv|disp)erse");

  /** Hyphens that cannot be inside a word: bem-te-vi, bom-dia, dia-a-dia. */
  private static final Pattern BETWEEN_WORDS = Pattern.compile("m-[cdfgjlqrstvz]|[iu]a-a-");

  /** Hyphens that cannot be between words: cora-ção, cirandi-nha. */
  private static final Pattern INSIDE_WORD = Pattern.compile("-(ç|rr|ss|nh|lh[^e])|r-r|s-s[^e]");

  /**
   * Reads a word's hyphens. Between single syllables they force the split, as in sa-bi-á; otherwise
   * they part a compound (if there may be one), as in guarda-chuva, whose parts are returned. Empty
   * if it cannot be sung.
   */
  static List<PortugueseWord> parse(String written, boolean compounds) {
    List<String> pieces = List.of(written.split("-", -1));
    PortugueseLetters whole = PortugueseLetters.of(String.join("", pieces));
    if (!whole.isLatin() || whole.nuclei().isEmpty()) {
      return List.of();
    }
    if (pieces.size() == 1) {
      return List.of(forced(split(written)));
    }
    String hyphenated = PortugueseLetters.of(written).text();
    boolean common = CommonWords.hasForm(whole.text());
    if (!common
        && PRONOUN.matcher(hyphenated).find()
        && !NOT_PRONOUN.matcher(whole.text()).matches()) {
      int hyphen = written.lastIndexOf('-');
      List<PortugueseWord> verb = parse(written.substring(0, hyphen), compounds);
      PortugueseWord pronoun = forced(List.of(written.substring(hyphen + 1)));
      return verb.isEmpty() ? verb : Stream.concat(verb.stream(), Stream.of(pronoun)).toList();
    }
    boolean single = pieces.stream().allMatch(PortugueseWord::fitsOneNote);
    boolean words = pieces.stream().noneMatch(p -> PortugueseLetters.of(p).nuclei().isEmpty());
    if (compounds
        && words
        && !common
        && (BETWEEN_WORDS.matcher(hyphenated).find()
            || (!single && !INSIDE_WORD.matcher(hyphenated).find()))) {
      return pieces.stream().map(piece -> forced(split(piece))).toList();
    }
    return List.of(
        forced(single ? pieces : pieces.stream().flatMap(piece -> split(piece).stream()).toList()));
  }

  /** One vowel, or two that a singer can run together, as at the end of his-tó-ria. */
  private static boolean fitsOneNote(String piece) {
    PortugueseLetters letters = PortugueseLetters.of(piece);
    List<Integer> nuclei = letters.nuclei();
    return nuclei.size() < 2
        || (nuclei.size() == 2
            && nuclei.get(1) == nuclei.get(0) + 1
            && (letters.is(nuclei.get(0), "eiouy") || letters.is(nuclei.get(1), "eiouíú")));
  }

  private static List<String> split(String written) {
    PortugueseLetters letters = PortugueseLetters.of(written);
    List<Integer> nuclei = letters.nuclei();
    List<String> texts = new ArrayList<>();
    int start = 0;
    for (int i = 1; i < nuclei.size(); i++) {
      int end = writtenIndex(written, letters.cutBetween(nuclei.get(i - 1), nuclei.get(i)));
      texts.add(written.substring(start, end));
      start = end;
    }
    texts.add(written.substring(start));
    return texts;
  }

  private static int writtenIndex(String written, int letterIndex) {
    int index = 0;
    for (int seen = 0; seen < letterIndex; index++) {
      seen += written.charAt(index) == '\'' ? 0 : 1;
    }
    return index;
  }

  private static PortugueseWord forced(List<String> texts) {
    List<String> pieces = texts.stream().map(PortugueseWord::withVowel).toList();
    PortugueseLetters letters = new PortugueseLetters(String.join("", pieces));
    List<Integer> natural = letters.nuclei();
    int stress = letters.stress();
    List<Integer> nuclei = new ArrayList<>();
    int start = 0;
    for (String piece : pieces) {
      int held = -1;
      int best = -1;
      for (int i = start; i < start + piece.length(); i++) {
        // An a has no glide, so it is held even beside the stressed vowel.
        int claim = letters.is(i, "aáâãà") ? 3 : i == stress ? 2 : natural.contains(i) ? 1 : 0;
        if (letters.isVowel(i) && claim >= best) {
          held = i;
          best = claim;
        }
      }
      nuclei.add(held);
      start += piece.length();
    }
    return new PortugueseWord(texts, letters, nuclei);
  }

  /** A consonant with a note of its own is sung on an i, as Brazilians do in ri-t-mo. */
  private static String withVowel(String text) {
    PortugueseLetters letters = PortugueseLetters.of(text);
    for (int i = 0; i < letters.length(); i++) {
      if (letters.isVowel(i)) {
        return letters.text();
      }
    }
    return letters.text().replaceFirst("[cq]$", "qu").replaceFirst("g$", "gu") + "i";
  }
}
