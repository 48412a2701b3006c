package sabia.song.assemble;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import sabia.SabiaException;
import sabia.language.common.Language;
import sabia.language.common.SpelledSyllable;
import sabia.song.draft.SongInput;

/** Pronounces each different word of a song once, in one run. */
public final class WordPronouncer {
  private static final int MAX_DISTINCT_WORDS = 20_000;

  private WordPronouncer() {}

  /** A word that is too long to be one is left out. */
  public static Map<String, List<SpelledSyllable>> of(
      SongInput input,
      Stream<String> all,
      Function<List<String>, List<List<SpelledSyllable>>> language) {
    List<String> words =
        all.filter(word -> word.length() <= Language.MAX_WORD_LENGTH).distinct().toList();
    if (words.size() > MAX_DISTINCT_WORDS) {
      throw input.fault(
          "has over " + MAX_DISTINCT_WORDS + " different words; split it into songs.");
    }
    List<List<SpelledSyllable>> syllables;
    try {
      syllables = language.apply(words);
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
