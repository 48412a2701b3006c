package sabia.voice.record;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import sabia.SabiaException;
import sabia.language.common.Language;
import sabia.language.common.LanguageTables;
import sabia.language.common.SpelledSyllable;
import sabia.phonetics.Phoneme;
import sabia.phonetics.Syllable;

/** The words and phrases that a language's script is chosen from, pronounced. */
final class ScriptWords {
  /** Zipf's law, flattened at the top: the tenth word is not ten times rarer than the first. */
  private static final int RANK_OFFSET = 20;

  /**
   * A word or a phrase.
   *
   * @param head its sounds, up to and with the last vowel
   * @param last its last syllable, whose end depends on what follows
   * @param share how often it is sung; all the shares add up to 1
   */
  record Item(String text, int syllables, List<Phoneme> head, SpelledSyllable last, double share) {}

  private ScriptWords() {}

  static List<Item> of(Language language) {
    String file = language.tag().split("-", 2)[0] + ".txt";
    List<String> texts =
        Stream.of(LanguageTables.resource(ScriptWords.class, file).strip().split("\\s+"))
            .map(text -> text.replace('+', ' '))
            .distinct()
            .toList();
    Iterator<List<SpelledSyllable>> pronounced =
        language
            .pronounce(texts.stream().flatMap(text -> Stream.of(text.split(" "))).toList())
            .iterator();
    double total = Math.log((double) (texts.size() + RANK_OFFSET) / RANK_OFFSET);
    List<Item> items = new ArrayList<>();
    for (String text : texts) {
      List<List<SpelledSyllable>> words =
          Stream.of(text.split(" ")).map(unused -> pronounced.next()).toList();
      if (words.stream().noneMatch(List::isEmpty)) {
        items.add(item(text, words, language, 1 / ((items.size() + RANK_OFFSET) * total)));
      }
    }
    if (2 * items.size() < texts.size()) {
      throw new SabiaException(
          "The script for " + language.tag() + " cannot be pronounced; install espeak-ng.");
    }
    return items;
  }

  private static Item item(
      String text, List<List<SpelledSyllable>> words, Language language, double share) {
    List<Phoneme> head = new ArrayList<>();
    List<Phoneme> coda = List.of();
    int syllables = 0;
    SpelledSyllable last = words.get(0).get(0);
    for (List<SpelledSyllable> word : words) {
      if (syllables > 0) {
        coda = language.linked(last, word.get(0).sounds().firstSound()).linkedCoda();
      }
      for (SpelledSyllable syllable : word) {
        Syllable sounds = syllable.sounds();
        head.addAll(coda);
        head.addAll(sounds.onset());
        head.add(sounds.vowel());
        coda = sounds.linkedCoda();
        last = syllable;
        syllables++;
      }
    }
    return new Item(text, syllables, List.copyOf(head), last, share);
  }
}
