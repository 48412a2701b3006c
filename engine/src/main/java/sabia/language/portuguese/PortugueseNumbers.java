package sabia.language.portuguese;

import java.util.List;

/** Portuguese cardinal numbers, in the masculine. */
final class PortugueseNumbers {
  static final int LIMIT = 1_000_000;

  private static final List<String> UNITS =
      words(
          "zero um dois três quatro cinco seis sete oito nove dez onze doze treze catorze quinze"
              + " dezesseis dezessete dezoito dezenove");
  private static final List<String> TENS =
      words("vinte trinta quarenta cinquenta sessenta setenta oitenta noventa");
  private static final List<String> HUNDREDS =
      words(
          "cento duzentos trezentos quatrocentos quinhentos seiscentos setecentos oitocentos"
              + " novecentos");

  private PortugueseNumbers() {}

  /** Spells a number from 0 up to, but not including, {@link #LIMIT}. */
  static String spell(int number) {
    if (number < 20) {
      return UNITS.get(number);
    }
    if (number < 100) {
      return TENS.get(number / 10 - 2) + and(number % 10);
    }
    if (number < 1000) {
      return number == 100 ? "cem" : HUNDREDS.get(number / 100 - 1) + and(number % 100);
    }
    int rest = number % 1000;
    String thousands = number < 2000 ? "mil" : spell(number / 1000) + " mil";
    return thousands + (rest < 100 || rest % 100 == 0 ? and(rest) : " " + spell(rest));
  }

  private static String and(int rest) {
    return rest == 0 ? "" : " e " + spell(rest);
  }

  private static List<String> words(String text) {
    return List.of(text.split(" ", -1));
  }
}
