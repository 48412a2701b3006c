package sabia.language.portuguese;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import sabia.language.common.Espeak;
import sabia.language.common.Language;
import sabia.language.common.SpelledSyllable;
import sabia.phonetics.Ipa;
import sabia.phonetics.Phoneme;
import sabia.phonetics.Syllable;

/** Brazilian Portuguese: our own syllables, with espeak-ng's word on what spelling leaves open. */
public final class Portuguese implements Language {
  private static final Syllable HUM = new Syllable(List.of(), Phoneme.U_NASAL, List.of());

  private final Espeak espeak;

  public Portuguese(Espeak espeak) {
    this.espeak = espeak;
  }

  @Override
  public String tag() {
    return "pt-BR";
  }

  @Override
  public List<List<SpelledSyllable>> pronounce(List<String> words) {
    return pronounce(words, true);
  }

  @Override
  public List<List<SpelledSyllable>> pronounceSplit(List<String> words) {
    return pronounce(words, false);
  }

  private List<List<SpelledSyllable>> pronounce(List<String> words, boolean compounds) {
    List<List<PortugueseWord>> parsed =
        words.stream().map(word -> PortugueseWord.parse(word, compounds)).toList();
    Map<String, String> answers =
        espeak.transcribe(
            "pt-br", parsed.stream().flatMap(List::stream).map(Portuguese::question).toList());
    return IntStream.range(0, words.size())
        .mapToObj(i -> syllables(words.get(i), parsed.get(i), answers))
        .toList();
  }

  @Override
  public Optional<String> spell(int number) {
    return number < PortugueseNumbers.LIMIT
        ? Optional.of(PortugueseNumbers.spell(number))
        : Optional.empty();
  }

  @Override
  public Phoneme beforeVowel(Phoneme last) {
    return last == Phoneme.R_FINAL ? Phoneme.R_TAP : last == Phoneme.S ? Phoneme.Z : last;
  }

  private static List<SpelledSyllable> syllables(
      String written, List<PortugueseWord> parts, Map<String, String> answers) {
    if (written.matches("(?i)h+u?m+|mm+")) {
      return List.of(new SpelledSyllable(written, HUM, true));
    }
    return parts.stream()
        .flatMap(part -> PortugueseSounds.of(part, heard(part, answers)).stream())
        .toList();
  }

  private static String question(PortugueseWord word) {
    return word.letters().text();
  }

  private static List<Phoneme> heard(PortugueseWord word, Map<String, String> answers) {
    // A lone letter is answered with its name, which says nothing of its sound.
    String answer = word.letters().length() == 1 ? "" : answers.getOrDefault(question(word), "");
    // espeak-ng's habits: æ and y are weak a and i, a schwa follows a closing r, and ŋ marks a
    // nasal vowel.
    String plain =
        answer.replace('æ', 'ɐ').replace('y', 'i').replace("ɾ_ə", "x").replaceAll("ɪ?_ŋ", "\u0303");
    return Ipa.phonemes(plain, separator -> {});
  }
}
