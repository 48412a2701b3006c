package sabia.song.assemble;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import sabia.SabiaException;
import sabia.language.common.Language;
import sabia.language.common.SpelledSyllable;
import sabia.song.draft.SongInput;

/**
 * Pronounces each different word of a song once, in one run for each language. Ask for all before
 * the first answer.
 */
public final class WordPronouncer {
  private static final int MAX_DISTINCT_WORDS = 20_000;

  private final SongInput input;
  private final BiFunction<Language, List<String>, List<List<SpelledSyllable>>> pronouncing;
  private final Map<Language, Set<String>> asked = new HashMap<>();
  private final Map<Language, Map<String, List<SpelledSyllable>>> answers = new HashMap<>();

  public WordPronouncer(
      SongInput input,
      BiFunction<Language, List<String>, List<List<SpelledSyllable>>> pronouncing) {
    this.input = input;
    this.pronouncing = pronouncing;
  }

  /** A word that is too long to be one gets no syllables. */
  void ask(Language language, String word) {
    Set<String> words = asked.computeIfAbsent(language, none -> new LinkedHashSet<>());
    if (word.length() <= Language.MAX_WORD_LENGTH
        && words.add(word)
        && words.size() > MAX_DISTINCT_WORDS) {
      throw input.fault(
          "has over " + MAX_DISTINCT_WORDS + " different words; split it into songs.");
    }
  }

  List<SpelledSyllable> answer(Language language, String word) {
    return asked.containsKey(language)
        ? answers.computeIfAbsent(language, this::pronounce).getOrDefault(word, List.of())
        : List.of();
  }

  private Map<String, List<SpelledSyllable>> pronounce(Language language) {
    List<String> words = List.copyOf(asked.getOrDefault(language, Set.of()));
    List<List<SpelledSyllable>> syllables;
    try {
      syllables = pronouncing.apply(language, words);
    } catch (SabiaException e) {
      throw input.fault("cannot be pronounced, as " + e.getMessage());
    }
    Map<String, List<SpelledSyllable>> pronounced = new HashMap<>();
    for (int i = 0; i < words.size(); i++) {
      pronounced.put(words.get(i), syllables.get(i));
    }
    return pronounced;
  }
}
