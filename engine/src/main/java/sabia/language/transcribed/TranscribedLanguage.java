package sabia.language.transcribed;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import sabia.language.common.Espeak;
import sabia.language.common.Language;
import sabia.language.common.LanguageTables;
import sabia.language.common.SpelledSyllable;
import sabia.phonetics.Ipa;
import sabia.phonetics.Manner;
import sabia.phonetics.Phoneme;
import sabia.phonetics.Syllable;

/**
 * A language whose words are transcribed whole. The sounds give the number of syllables, unless
 * hyphens say otherwise.
 */
final class TranscribedLanguage implements Language {
  /** Small words that have no stress in a phrase, though they have when said alone. */
  private static final Map<String, Set<String>> UNSTRESSED =
      Map.of(
          "en",
              LanguageTables.words(
                  "a an the and or but of to in on at by for from with as is am are was it its my your his her our that than"),
          "es",
              LanguageTables.words(
                  "el la lo los las de del al a en con sin por y e o u ni que si me te se le les nos mi mis tu tus su sus"));

  private final String tag;
  private final String language;
  private final Transcriber transcriber;
  private final Pattern digraphs;

  /** The digraphs are a pattern of the pairs of letters that a syllable's edge never parts. */
  TranscribedLanguage(String tag, Transcriber transcriber, String digraphs) {
    this.tag = tag;
    this.language = tag.split("-", 2)[0];
    this.transcriber = transcriber;
    this.digraphs = Pattern.compile("(?iu)" + digraphs);
  }

  @Override
  public String tag() {
    return Locale.forLanguageTag(tag).toLanguageTag();
  }

  @Override
  public List<List<SpelledSyllable>> pronounce(List<String> words) {
    Map<String, String> answers =
        ask(words.stream().flatMap(word -> Stream.concat(Stream.of(word), pieces(word).stream())));
    return words.stream().map(word -> wordOrCompound(word, answers)).toList();
  }

  @Override
  public List<List<SpelledSyllable>> pronounceSplit(List<String> words) {
    Map<String, String> answers = ask(words.stream());
    return words.stream().map(word -> fit(word, answers)).toList();
  }

  @Override
  public Syllable linked(SpelledSyllable last, Phoneme next) {
    return Liaison.of(language, last, next);
  }

  /** Hyphens between longer parts make a compound, as in merry-go-round. */
  private List<SpelledSyllable> wordOrCompound(String word, Map<String, String> answers) {
    List<SpelledSyllable> whole = fit(word, answers);
    List<String> pieces = pieces(word);
    if (pieces.size() == 1 || whole.size() == pieces.size()) {
      return whole;
    }
    List<List<SpelledSyllable>> parts = pieces.stream().map(piece -> fit(piece, answers)).toList();
    return parts.contains(List.of()) ? whole : SpelledSyllable.compound(parts);
  }

  private Map<String, String> ask(Stream<String> words) {
    return transcriber.transcribe(words.map(TranscribedLanguage::whole).toList());
  }

  private List<SpelledSyllable> fit(String word, Map<String, String> answers) {
    String answer = word.matches("(?i)h+m+|mm+") ? "ũ" : answers.getOrDefault(whole(word), "");
    boolean weak = UNSTRESSED.getOrDefault(language, Set.of()).contains(whole(word));
    List<SpelledSyllable> syllables =
        SyllableFitter.fit(
            pieces(word), phonemes(weak ? answer.replace("ˈ", "") : answer), digraphs);
    // espeak-ng spells kr out, and says Mr in full.
    return syllables.size() > 1 && word.matches("(?i)[a-z&&[^aeiouyw]]+") ? List.of() : syllables;
  }

  private static List<String> pieces(String word) {
    return List.of(word.split("-+", 0));
  }

  /** A vowel that is drawn out, as in ooooh, is still one vowel. */
  private static String whole(String word) {
    return word.replace("-", "").toLowerCase(Locale.ROOT).replaceAll("([aeiou])\\1{2,}", "$1$1");
  }

  /** A diphthong is one phoneme: its first vowel is held, and the rest glides. */
  private static List<SyllableFitter.Heard> phonemes(String answer) {
    List<SyllableFitter.Heard> phonemes = new ArrayList<>();
    // A few of its languages leak phoneme names in ASCII capitals among the IPA.
    String ipa =
        answer.replace('S', 'ʃ').replace('Z', 'ʒ').replace('N', 'ŋ').toLowerCase(Locale.ROOT);
    for (String symbol : ipa.split("[ " + Espeak.SEPARATOR + "]", -1)) {
      boolean held = false;
      for (Phoneme phoneme : Ipa.phonemes(symbol, toneOrPause -> {})) {
        Phoneme sung = held ? Ipa.glide(phoneme) : phoneme;
        if (!held || !sung.isVowel()) {
          phonemes.add(
              new SyllableFitter.Heard(
                  sung,
                  !held && sung.manner() == Manner.GLIDE,
                  sung.isVowel() && symbol.contains("ˈ")));
        }
        held |= phoneme.isVowel();
      }
    }
    return phonemes;
  }
}
