package sabia.language.portuguese;

/** What a Portuguese consonant letter may sound like, from the letters about it. */
final class PortugueseConsonants {
  private static final String FRONT_VOWELS = "eéêiíy";
  private static final String VOICED = "bdgjlmnrvz";

  private PortugueseConsonants() {}

  /** The readings in IPA, apart by {@code |}, the likeliest first; a silent letter's is empty. */
  static String readings(PortugueseLetters word, int i) {
    char letter = word.at(i);
    boolean soft = word.is(i + 1, FRONT_VOWELS);
    boolean beforeH = word.at(i + 1) == 'h';
    // Of rr and ss, and of old spellings such as ella, the second letter carries the sound.
    if (letter == word.at(i + 1) && !(letter == 'c' && word.is(i + 2, FRONT_VOWELS))) {
      return "";
    }
    return switch (letter) {
      case 'c' -> c(word, i);
      case 'ç' -> "s";
      case 'g' -> soft ? "ʒ" : "ɡ";
      case 'h' -> "";
      case 'j' -> "ʒ";
      case 'l' -> beforeH ? "ʎ" : word.isVowel(i + 1) || !word.isVowel(i - 1) ? "l" : "w";
      case 'm' -> onlyNasalises(word, i) ? "" : "m";
      case 'n' -> beforeH ? "ɲ" : onlyNasalises(word, i) ? "" : "n";
      case 'ñ' -> "ɲ";
      case 'p' -> beforeH ? "f" : "p";
      case 'q' -> "k";
      case 'r' -> r(word, i);
      case 's' -> beforeH ? "ʃ" : s(word, i);
      case 't' -> word.text().startsWith("tch", i) ? "" : "t";
      case 'w' -> word.isVowel(i + 1) ? "w|v" : "w";
      case 'x' -> x(word, i);
      case 'z' -> word.isVowel(i + 1) || word.is(i + 1, VOICED) ? "z" : "s";
      default -> String.valueOf(letter);
    };
  }

  /** An m or n that closes a syllable is heard only in its vowel. */
  static boolean onlyNasalises(PortugueseLetters word, int i) {
    return word.is(i, "mn")
        && word.isVowel(i - 1)
        && !word.isVowel(i + 1)
        && !word.is(i + 1, "h" + word.at(i));
  }

  private static String c(PortugueseLetters word, int i) {
    if (word.at(i + 1) == 'h') {
      return word.at(i - 1) == 't' ? "tʃ" : word.is(i + 2, "rl") ? "k" : "ʃ";
    }
    return word.is(i + 1, FRONT_VOWELS) ? "s" : word.is(i + 1, "kq") ? "" : "k";
  }

  private static String r(PortugueseLetters word, int i) {
    if (!word.isVowel(i + 1) && word.at(i + 1) != 'h') {
      return "x";
    }
    return word.is(i - 1, " rnmlsz") ? "ʁ" : "ɾ";
  }

  private static String s(PortugueseLetters word, int i) {
    if (isBeforeS(word, i)) {
      return "";
    }
    if (!word.isVowel(i + 1)) {
      return word.is(i + 1, VOICED) ? "z" : "s";
    }
    return word.isVowel(i - 1) ? "z" : word.is(i - 1, "nb") ? "s|z" : "s";
  }

  private static String x(PortugueseLetters word, int i) {
    if (isBeforeS(word, i) || word.at(i + 1) == 's') {
      return "";
    }
    if (word.isVowel(i + 1)) {
      return word.isVowel(i - 1) ? "ʃ|z|s|ks" : "ʃ";
    }
    return i == word.length() - 1 ? "ks|s" : "s";
  }

  /** As in nascer, desço and exceto. */
  private static boolean isBeforeS(PortugueseLetters word, int i) {
    return word.at(i + 1) == 'ç' || (word.at(i + 1) == 'c' && word.is(i + 2, FRONT_VOWELS));
  }
}
