package sabia.language.portuguese;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import sabia.language.common.LanguageTables;
import sabia.language.common.SpelledSyllable;
import sabia.phonetics.Ipa;
import sabia.phonetics.Syllable;

/** Short forms, interjections and English words, whose sounds Portuguese spelling does not give. */
final class IrregularWords {
  private static final Map<String, List<SpelledSyllable>> WORDS = table();

  private IrregularWords() {}

  static boolean has(String lowerCase) {
    return WORDS.containsKey(lowerCase);
  }

  /** None if the word is regular, or if its hyphens ask for another number of syllables. */
  static List<SpelledSyllable> of(String written) {
    List<SpelledSyllable> syllables =
        WORDS.getOrDefault(written.replace("-", "").toLowerCase(Locale.ROOT), List.of());
    String[] pieces = written.split("-", -1);
    if (pieces.length == 1) {
      return SpelledSyllable.spelledAs(written, syllables);
    }
    return IntStream.range(0, pieces.length == syllables.size() ? pieces.length : 0)
        .mapToObj(i -> syllables.get(i).withText(pieces[i]))
        .toList();
  }

  private static Map<String, List<SpelledSyllable>> table() {
    Map<String, List<SpelledSyllable>> table = new HashMap<>();
    LanguageTables.pairs(LanguageTables.resource(IrregularWords.class, "irregular-words.txt"))
        .forEach((spelling, ipa) -> table.put(spelling.replace("-", ""), row(spelling, ipa)));
    return table;
  }

  private static List<SpelledSyllable> row(String spelling, String ipa) {
    String[] texts = spelling.split("-", -1);
    String[] sounds = ipa.split("\\.", -1);
    List<SpelledSyllable> row = new ArrayList<>();
    for (int i = 0; i < sounds.length; i++) {
      List<Syllable> one = Ipa.syllables(LetterReadings.parse(sounds[i]).get(0));
      if (one.size() != 1 || texts.length != sounds.length) {
        throw new IllegalStateException(spelling + " is not split as " + ipa + " is");
      }
      row.add(new SpelledSyllable(texts[i], one.get(0), sounds[i].startsWith("ˈ")));
    }
    return row;
  }
}
