package sabia.language;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import sabia.language.common.LanguageTables;

/** The names that song files give to languages. */
final class LanguageNames {
  /** ISO 639-2's second codes and common slips, which the JDK does not list. */
  private static final Map<String, String> ALIASES =
      LanguageTables.pairs(
          """
          ger=de fre=fr dut=nl chi=zh cze=cs gre=el baq=eu jp=ja brazilian=pt latim=la
          mandarin=zh cmn=zh euskera=eu castellano=es galego=gl gallego=gl
          """);

  private LanguageNames() {}

  static Optional<String> tag(String name) {
    String plain = plain(name);
    String first = plain.split("[^\\p{L}]", 2)[0];
    if (ALIASES.containsKey(first)) {
      return Optional.of(ALIASES.get(first));
    }
    Map<String, String> byName = new HashMap<>();
    String byPrefix = null;
    for (String code : Locale.getISOLanguages()) {
      if (code.equals(first)) {
        return Optional.of(Languages.isTag(plain) ? plain : code);
      }
    }
    for (String code : Locale.getISOLanguages()) {
      Locale locale = Locale.forLanguageTag(code);
      String english = plain(locale.getDisplayLanguage(Locale.ENGLISH));
      byName.put(english, locale.getLanguage());
      byName.put(locale.getISO3Language(), locale.getLanguage());
      // Karaoke files keep four letters of the English name.
      if (byPrefix == null && first.length() == 4 && english.startsWith(first)) {
        byPrefix = code;
      }
    }
    String code = byName.getOrDefault(first, byPrefix);
    return code == null ? byOwnName(first) : Optional.of(code);
  }

  private static Optional<String> byOwnName(String name) {
    return LanguageGuess.tags().stream()
        .map(Locale::forLanguageTag)
        .filter(locale -> plain(locale.getDisplayLanguage(locale)).equals(name))
        .map(Locale::getLanguage)
        .findFirst();
  }

  private static String plain(String name) {
    return Normalizer.normalize(name.strip().toLowerCase(Locale.ROOT), Normalizer.Form.NFD)
        .replaceAll("\\p{M}", "");
  }
}
