package sabia.language;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import sabia.SabiaException;
import sabia.files.Folders;
import sabia.language.common.Espeak;
import sabia.language.common.Language;
import sabia.language.japanese.Japanese;
import sabia.language.mandarin.Mandarin;
import sabia.language.mandarin.Pinyin;
import sabia.language.portuguese.Portuguese;
import sabia.language.transcribed.LetterRules;
import sabia.language.transcribed.SungAccent;

/** Finds a language by its tag. */
public final class Languages {
  /** The language of a song that names none. */
  public static final String DEFAULT_TAG = "pt-BR";

  /** By lower-case tag, or else by its first part. Any other language is left to espeak-ng. */
  private static final Map<String, BiFunction<Espeak, String, Language>> OWN_RULES =
      Map.ofEntries(
          Map.entry("pt", (espeak, tag) -> new Portuguese(espeak)),
          Map.entry("pt-pt", SungAccent::of),
          Map.entry("es", (espeak, tag) -> LetterRules.spanish(tag)),
          Map.entry("eu", (espeak, tag) -> LetterRules.basque(tag)),
          Map.entry("zh", (espeak, tag) -> new Mandarin(espeak)),
          Map.entry("cmn", (espeak, tag) -> new Mandarin(espeak)),
          Map.entry("zh-yue", (espeak, tag) -> SungAccent.of(espeak, "yue")),
          Map.entry("ja", (espeak, tag) -> new Japanese()));

  private final Espeak espeak;

  public Languages(Folders folders) {
    this.espeak = new Espeak(folders);
  }

  /** Whether this has the form of a tag, in any case, and with _ or - between its parts. */
  public static boolean isTag(String text) {
    return text.matches("(?i)[a-z]{2,3}([-_][a-z0-9]{2,8}){0,3}");
  }

  /** The tag for what a file calls its language: sv-SE, eng, ENGL, Português (Brasil). */
  public static Optional<String> named(String name) {
    return LanguageNames.tag(name);
  }

  /** The tag of the language that these words are plainly in, if it is not the default. */
  public static Optional<String> guess(List<String> words) {
    return LanguageGuess.of(words);
  }

  /** Whether this is pinyin, so that any figures in it are tones, as in ni3hao3. */
  public static boolean isPinyin(String word) {
    return word.length() <= Language.MAX_WORD_LENGTH && !Pinyin.word(word).isEmpty();
  }

  public Language of(String tag) {
    if (!isTag(tag)) {
      throw new SabiaException("\"" + tag + "\" is not a language tag; use one such as pt-BR.");
    }
    String key = tag.replace('_', '-').toLowerCase(Locale.ROOT);
    return OWN_RULES
        .getOrDefault(key, OWN_RULES.getOrDefault(key.split("-", 2)[0], SungAccent::of))
        .apply(espeak, key);
  }
}
