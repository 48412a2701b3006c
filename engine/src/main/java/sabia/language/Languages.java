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
import sabia.language.common.LanguageTables;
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

  private static final Map<String, String> NEAREST =
      LanguageTables.pairs(
          "gl=pt mwl=pt kea=pt ast=es lad=es tl=es oc=ca co=it sc=it rm=it nap=it scn=it wa=fr br=fr fy=nl li=nl yi=de gsw=de fo=is nn=nb");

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

  /** The tag of the language that these words are plainly in, if it is not the given one. */
  public static Optional<String> guessInsteadOf(String tag, List<String> words) {
    return LanguageGuess.insteadOf(tag, words);
  }

  public static boolean isEnglishLine(List<String> words) {
    return LanguageGuess.isEnglish(words);
  }

  /** A language's name in English, for messages. */
  public static String nameOf(String tag) {
    return Locale.forLanguageTag(tag.replace('_', '-')).getDisplayLanguage(Locale.ENGLISH);
  }

  /** A language that is close to this one, for when it cannot be sung itself. */
  public static Optional<String> nearestTo(String tag) {
    return Optional.ofNullable(NEAREST.get(firstPart(tag)));
  }

  /** Whether this is a language that neither Sabiá nor espeak-ng has. */
  public boolean lacks(String tag) {
    String language = firstPart(tag);
    return isTag(tag)
        && !LanguageGuess.tags().contains(language)
        && !OWN_RULES.containsKey(language)
        && espeak.lacks(tag.replace('_', '-').toLowerCase(Locale.ROOT));
  }

  private static String firstPart(String tag) {
    return tag.split("[-_]", 2)[0].toLowerCase(Locale.ROOT);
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
