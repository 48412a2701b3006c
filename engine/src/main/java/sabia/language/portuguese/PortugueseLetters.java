package sabia.language.portuguese;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * A Portuguese word in lower case, and what its spelling alone tells: which vowels carry a
 * syllable, where syllables part, and which is stressed.
 */
record PortugueseLetters(String text) {
  private static final String VOWELS = "aeiouyáéíóúâêôãõàü";
  private static final String ACCENTS = "áéíóúâêô";

  /** After these an i or u stands alone: ra-i-nha, a-in-da, ju-iz, sa-ir, ca-iu. */
  private static final Pattern HIATUS =
      Pattern.compile("[iu](nh|[lmnz]($|[^hl" + VOWELS + "])|r($|[^r" + VOWELS + "]))|iu$");

  /** As in uai, ué, iê and iaiá. */
  private static final Pattern OPENING_GLIDE = Pattern.compile("u[aáeéê]|i[áéêô]|i[aeo]i");

  private static final Pattern ONSET =
      Pattern.compile("(tch|[cpt]hr|[clnpst]h|[pbtcgfvk][rl]|dr|[qg][uü]|.)$");
  private static final Pattern WEAK_ENDING = Pattern.compile("([aeoy]s?|[ae]m|ens)$");

  /** Folds case and foreign accents, one letter for one, and drops apostrophes. */
  static PortugueseLetters of(String spelling) {
    StringBuilder letters = new StringBuilder();
    for (char written : spelling.replace("'", "").toCharArray()) {
      char letter = Character.toLowerCase(written);
      int old = "èìòùïøæœß".indexOf(letter);
      if (old >= 0) {
        letter = "éíóúíoees".charAt(old);
      } else if ((VOWELS + "çñ").indexOf(letter) < 0) {
        letter = Normalizer.normalize(String.valueOf(letter), Normalizer.Form.NFD).charAt(0);
      }
      letters.append(letter);
    }
    return new PortugueseLetters(letters.toString());
  }

  boolean isLatin() {
    return text.matches("[a-zçñ" + VOWELS + "]+");
  }

  int length() {
    return text.length();
  }

  /** The letter at an index, or a space outside the word. */
  char at(int index) {
    return index < 0 || index >= text.length() ? ' ' : text.charAt(index);
  }

  boolean is(int index, String letters) {
    return letters.indexOf(at(index)) >= 0;
  }

  boolean isVowel(int index) {
    return is(index, VOWELS);
  }

  /** The u of que and água. */
  boolean isOnsetU(int index) {
    return is(index, "uü") && is(index - 1, "qg") && isVowel(index + 1);
  }

  /** The index of each vowel that carries a syllable. */
  List<Integer> nuclei() {
    List<Integer> nuclei = new ArrayList<>();
    for (int i = 0; i < length(); i++) {
      boolean afterNucleus = !nuclei.isEmpty() && nuclei.get(nuclei.size() - 1) == i - 1;
      if (isVowel(i) && !isOnGlide(i) && !(afterNucleus && isOffGlide(i))) {
        nuclei.add(i);
      }
    }
    return nuclei;
  }

  /** Where the syllable of the later of two neighbouring nuclei starts. */
  int cutBetween(int nucleus, int next) {
    int consonants = nucleus + 1;
    while (consonants < next && isVowel(consonants) && !isOnGlide(consonants)) {
      consonants++;
    }
    int end = next;
    while (end > consonants && isVowel(end - 1) && !isOnsetU(end - 1)) {
      end--;
    }
    var onset = ONSET.matcher(text).region(consonants, end);
    return onset.find() ? onset.start() : consonants;
  }

  /** The index of the stressed vowel, or -1 if there is no vowel. */
  int stress() {
    List<Integer> nuclei = nuclei();
    for (String marks : List.of(ACCENTS, "ãõ")) {
      for (int i = nuclei.size() - 1; i >= 0; i--) {
        if (is(nuclei.get(i), marks)) {
          return nuclei.get(i);
        }
      }
    }
    int fromEnd = nuclei.size() > 1 && WEAK_ENDING.matcher(text).find() ? 2 : 1;
    return nuclei.isEmpty() ? -1 : nuclei.get(nuclei.size() - fromEnd);
  }

  private boolean isOnGlide(int index) {
    boolean yBeforeVowel = at(index) == 'y' && (index == 0 || isVowel(index - 1));
    boolean opensWord = index == 0 && OPENING_GLIDE.matcher(text).lookingAt();
    return isOnsetU(index) || (yBeforeVowel && isVowel(index + 1)) || opensWord;
  }

  private boolean isOffGlide(int index) {
    if (is(index, "eo")) {
      boolean ends = index == length() - 1 || text.substring(index + 1).equals("s");
      return is(index - 1, "ãõ") || (ends && text.startsWith("ao", index - 1));
    }
    boolean fromUir = text.startsWith("uiç", index - 1) || text.startsWith("uidor", index - 1);
    return is(index, "iuy")
        && at(index) != at(index - 1)
        && !fromUir
        && !HIATUS.matcher(text).region(index, length()).lookingAt();
  }
}
