package sabia.language.transcribed;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import sabia.phonetics.Ipa;
import sabia.phonetics.Manner;
import sabia.phonetics.Phoneme;

/** Finds the letter that each sound of a word comes from, in any alphabet. */
final class LetterAligner {
  private static final String VOWEL_LETTERS = "aeiouyæøœаеиоуыэюяіαεηιουω";

  /** What Latin letters commonly stand for. */
  private static final Map<Character, List<Phoneme>> USUAL =
      usual(
          "aaɐɛeɔəæɑ bbp cksʃtʃ ddtdʒ eeɛəiɪɝ ffv gɡdʒʒjŋxk hhx iiɪajə jjdʒʒxh kkʃ llʎj mm nnŋɲ"
              + " ooɔuʊəɐwɑʌø ppf qk rɾrʁxɹ sszʃʒ ttdsʃtʃθð uuʊwɐəijvʌyɥ vvfbw wwv xksɡzʃx yiɪjay zzsθ");

  private static final double SILENT_LETTER = 0.7;

  private LetterAligner() {}

  static boolean isVowel(char letter) {
    return VOWEL_LETTERS.indexOf(base(letter)) >= 0;
  }

  /** The vowel for a letter that is silent in speech but has a note, as the e of ev-e-ry. */
  static Phoneme vowelOf(char letter) {
    int index = "aiouy".indexOf(base(letter));
    return index < 0
        ? Phoneme.SCHWA
        : List.of(Phoneme.A, Phoneme.I, Phoneme.O, Phoneme.U, Phoneme.I).get(index);
  }

  /**
   * For each sound the index of its letter, never falling: the cheapest edit of one to the other.
   */
  static int[] align(String word, List<Phoneme> phonemes) {
    int letters = word.length();
    double[][] cost = new double[letters + 1][phonemes.size() + 1];
    int[][] moves = new int[letters + 1][phonemes.size() + 1];
    for (int i = 0; i <= letters; i++) {
      char letter = i == 0 ? ' ' : base(word.charAt(i - 1));
      for (int j = i == 0 ? 1 : 0; j <= phonemes.size(); j++) {
        double never = Double.POSITIVE_INFINITY;
        double[] ways = {
          i > 0 ? cost[i - 1][j] + SILENT_LETTER : never,
          i > 0 && j > 0 ? cost[i - 1][j - 1] + mismatch(letter, phonemes.get(j - 1)) : never,
          j > 0 ? cost[i][j - 1] + extra(letter, phonemes.get(j - 1)) : never
        };
        for (int way = 1; way < ways.length; way++) {
          moves[i][j] = ways[way] < ways[moves[i][j]] - 1e-9 ? way : moves[i][j];
        }
        cost[i][j] = ways[moves[i][j]];
      }
    }
    int[] source = new int[phonemes.size()];
    int i = letters;
    for (int j = phonemes.size(); j > 0; ) {
      int move = moves[i][j];
      if (move != 0) {
        source[--j] = Math.max(0, i - 1);
      }
      i -= move == 2 ? 0 : 1;
    }
    return source;
  }

  private static double mismatch(char letter, Phoneme phoneme) {
    if (USUAL.getOrDefault(letter, List.of()).contains(phoneme)) {
      return 0;
    }
    if (VOWEL_LETTERS.indexOf(letter) >= 0) {
      return phoneme.isVowel() ? 0.3 : phoneme.manner() == Manner.GLIDE ? 1.5 : 3;
    }
    return phoneme.isVowel() ? 3 : 1;
  }

  /** The cost of a second sound from one letter, as in the ks of x or the aj of i. */
  private static double extra(char letter, Phoneme phoneme) {
    return (phoneme.isVowel() ? 1.2 : 0.5) + Math.min(0.8, mismatch(letter, phoneme));
  }

  private static char base(char letter) {
    String lower = String.valueOf(Character.toLowerCase(letter));
    return Normalizer.normalize(lower, Normalizer.Form.NFD).charAt(0);
  }

  private static Map<Character, List<Phoneme>> usual(String rows) {
    Map<Character, List<Phoneme>> table = new HashMap<>();
    for (String row : rows.split(" ", -1)) {
      table.put(row.charAt(0), Ipa.phonemes(row.substring(1), none -> {}));
    }
    return table;
  }
}
