package sabia.language.portuguese;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import sabia.language.common.SpelledSyllable;
import sabia.phonetics.Ipa;
import sabia.phonetics.Phoneme;
import sabia.phonetics.Syllable;

/**
 * Fits sounds to a word's written syllables, in the sung accent of south-eastern Brazil. Where the
 * spelling leaves a letter open (e, o, x, the u of que), the reading nearest espeak-ng's is taken.
 */
final class PortugueseSounds {
  private static final Set<String> UNSTRESSED_WORDS =
      Set.of(
          "a", "as", "à", "às", "o", "os", "e", "de", "do", "dos", "da", "das", "no", "nos", "na",
          "nas", "que", "se", "me", "te", "lhe", "lhes", "vos", "lo", "los", "pro", "pros", "pra",
          "pras", "por", "em", "com", "um", "uns", "mas", "ao", "aos");

  /** Só, pé and the like lose their accent before a suffix, but not their open vowel. */
  private static final Pattern OPEN_STEM =
      Pattern.compile("(so|po|no|pe|cafe|jacare|picole|cipo)(?=zinh[oa]s?$|mente$)");

  private final PortugueseWord word;
  private final PortugueseLetters letters;
  private final int stress;

  private PortugueseSounds(PortugueseWord word) {
    this.word = word;
    this.letters = word.letters();
    this.stress = UNSTRESSED_WORDS.contains(letters.text()) ? -1 : letters.stress();
  }

  static boolean isUnstressed(String lowerCase) {
    return UNSTRESSED_WORDS.contains(lowerCase);
  }

  static List<SpelledSyllable> of(PortugueseWord word, List<Phoneme> heard) {
    return new PortugueseSounds(word).fit(heard);
  }

  private List<SpelledSyllable> fit(List<Phoneme> heard) {
    List<List<List<Phoneme>>> readings = new ArrayList<>();
    for (int i = 0; i < letters.length(); i++) {
      String choices = letters.isVowel(i) ? vowel(i) : PortugueseConsonants.readings(letters, i);
      readings.add(LetterReadings.parse(choices));
    }
    List<List<Phoneme>> sounds = LetterReadings.nearest(readings, heard);
    for (int i = 1; i < letters.length(); i++) {
      if (isDrawnOut(i) && word.nuclei().contains(i) && word.nuclei().contains(i - 1)) {
        sounds.set(i, sounds.get(i - 1));
      }
    }
    palatalise(sounds);

    List<Integer> nuclei = word.nuclei();
    List<SpelledSyllable> syllables = new ArrayList<>();
    int start = 0;
    for (int i = 0; i < nuclei.size(); i++) {
      int nucleus = nuclei.get(i);
      int end =
          i + 1 < nuclei.size() ? letters.cutBetween(nucleus, nuclei.get(i + 1)) : letters.length();
      Syllable syllable =
          Syllable.around(
              LetterReadings.flatten(sounds.subList(start, end)),
              LetterReadings.flatten(sounds.subList(start, nucleus)).size());
      syllables.add(
          new SpelledSyllable(word.texts().get(i), syllable, stress >= start && stress < end));
      start = end;
    }
    return syllables;
  }

  /** The later vowels of ôô and amooor; two plain ones, as in voo, are ordinary spelling. */
  private boolean isDrawnOut(int i) {
    char letter = letters.at(i);
    return letter == letters.at(i - 1)
        && (letter == letters.at(i - 2)
            || letter == letters.at(i + 1)
            || letters.text().chars().allMatch(other -> other == letter));
  }

  private static void palatalise(List<List<Phoneme>> sounds) {
    for (int i = 0; i + 1 < sounds.size(); i++) {
      List<Phoneme> next = sounds.get(i + 1);
      if (next.isEmpty()
          || !List.of(Phoneme.I, Phoneme.I_LAX, Phoneme.I_NASAL, Phoneme.J).contains(next.get(0))) {
        continue;
      }
      if (sounds.get(i).equals(List.of(Phoneme.T))) {
        sounds.set(i, List.of(Phoneme.TSH));
      } else if (sounds.get(i).equals(List.of(Phoneme.D))) {
        sounds.set(i, List.of(Phoneme.DZH));
      }
    }
  }

  private String vowel(int i) {
    if (!word.nuclei().contains(i)) {
      return glide(i);
    }
    String oral = oral(i);
    if (!isNasal(i)) {
      return oral;
    }
    String nasal = Ipa.nasal(Phoneme.of(oral.substring(0, 1)).orElseThrow()).ipa();
    String ending = letters.text().substring(i);
    if (ending.matches("[eéê](m|ns?)")) {
      return nasal + "j̃";
    }
    return ending.equals("am") && i != stress ? nasal + "w̃" : nasal;
  }

  private String glide(int i) {
    if (letters.isOnsetU(i) && letters.at(i) == 'u' && letters.is(i + 1, "eéêiíy")) {
      return "|w";
    }
    if (letters.is(i, "aáâãà")) {
      return "";
    }
    String glide = letters.is(i, "eéêiíy") ? "j" : "w";
    return word.nuclei().contains(i - 1) && isNasal(i - 1) ? glide + "\u0303" : glide;
  }

  private String oral(int i) {
    boolean weak = i != stress && letters.text().substring(i + 1).matches("s?");
    boolean lax = weak && word.nuclei().size() > 1;
    return switch (letters.at(i)) {
      case 'a' -> lax ? "ɐ" : "a";
      case 'á', 'à' -> "a";
      case 'â', 'ã' -> "ɐ";
      case 'e' -> lax ? "ɪ" : weak ? "i" : mid(i, "e", "ɛ");
      case 'é' -> "ɛ";
      case 'ê' -> "e";
      case 'o' -> lax ? "ʊ" : weak ? "u" : mid(i, "o", "ɔ");
      case 'ó' -> "ɔ";
      case 'ô', 'õ' -> "o";
      case 'i', 'í', 'y' -> "i";
      default -> "u";
    };
  }

  private String mid(int i, String closed, String open) {
    Matcher stem = OPEN_STEM.matcher(letters.text());
    if (stem.lookingAt() && i == stem.end() - 1) {
      return open;
    }
    // After the stress a vowel is closed, and it stays so when -mente is added: possivelmente.
    return i > stress || letters.text().startsWith("velmente", i - 1)
        ? closed
        : closed + "|" + open;
  }

  private boolean isNasal(int i) {
    if (letters.is(i, "ãõ") || (i == 1 && letters.text().matches("mui(t.*)?"))) {
      return true;
    }
    if (letters.is(i + 1, "iu") && !word.nuclei().contains(i + 1)) {
      return PortugueseConsonants.onlyNasalises(letters, i + 2);
    }
    return PortugueseConsonants.onlyNasalises(letters, i + 1)
        || (letters.is(i + 1, "mnñ") && (i == stress || letters.text().startsWith("nh", i + 1)));
  }
}
