package sabia.language.portuguese;

import java.util.List;
import java.util.Optional;

/** Portuguese numbers, in the masculine. */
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

  private static final List<String> ORDINAL_UNITS =
      words("primeiro segundo terceiro quarto quinto sexto sétimo oitavo nono");
  private static final List<String> ORDINAL_TENS =
      words(
          "décimo vigésimo trigésimo quadragésimo quinquagésimo sexagésimo septuagésimo octogésimo nonagésimo centésimo");

  private PortugueseNumbers() {}

  /** From the first to the hundredth. */
  static Optional<String> ordinal(int number) {
    if (number < 1 || number > 100) {
      return Optional.empty();
    }
    String tens = number < 10 ? "" : ORDINAL_TENS.get(number / 10 - 1);
    return Optional.of(
        (tens + " " + (number % 10 == 0 ? "" : ORDINAL_UNITS.get(number % 10 - 1))).strip());
  }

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
