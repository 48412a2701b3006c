package sabia.language.transcribed;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import sabia.language.common.Espeak;
import sabia.language.common.Language;
import sabia.language.common.SpelledSyllable;
import sabia.phonetics.Ipa;
import sabia.phonetics.Manner;
import sabia.phonetics.Phoneme;

/**
 * A language whose words are transcribed whole. The sounds give the number of syllables, unless
 * hyphens say otherwise.
 */
final class TranscribedLanguage implements Language {
  private final String tag;
  private final Transcriber transcriber;
  private final Pattern digraphs;

  /** The digraphs are a pattern of the pairs of letters that a syllable's edge never parts. */
  TranscribedLanguage(String tag, Transcriber transcriber, String digraphs) {
    this.tag = tag;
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

  /** Hyphens between longer parts make a compound, as in merry-go-round. */
  private List<SpelledSyllable> wordOrCompound(String word, Map<String, String> answers) {
    List<SpelledSyllable> whole = fit(word, answers);
    List<String> pieces = pieces(word);
    if (pieces.size() == 1 || whole.size() == pieces.size()) {
      return whole;
    }
    List<List<SpelledSyllable>> parts = pieces.stream().map(piece -> fit(piece, answers)).toList();
    return parts.contains(List.of()) ? whole : parts.stream().flatMap(List::stream).toList();
  }

  private Map<String, String> ask(Stream<String> words) {
    return transcriber.transcribe(words.map(TranscribedLanguage::whole).toList());
  }

  private List<SpelledSyllable> fit(String word, Map<String, String> answers) {
    String answer = word.matches("(?i)h+m+|mm+") ? "ũ" : answers.getOrDefault(whole(word), "");
    List<SpelledSyllable> syllables = SyllableFitter.fit(pieces(word), phonemes(answer), digraphs);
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
          phonemes.add(new SyllableFitter.Heard(sung, !held && sung.manner() == Manner.GLIDE));
        }
        held |= phoneme.isVowel();
      }
    }
    return phonemes;
  }
}
