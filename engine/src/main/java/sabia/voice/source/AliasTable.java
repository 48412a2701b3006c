package sabia.voice.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import sabia.phonetics.Phoneme;

/**
 * A way of naming sounds in aliases and labels.
 *
 * @param language the tag of the language that it is for
 * @param needs if there are any, a bank that uses none of these symbols is of another table
 */
record AliasTable(
    String name, String language, Map<String, AliasTable.Entry> symbols, List<String> needs) {
  private static final int LONGEST_SYMBOL = 8;
  private static final List<Phoneme> PALATALS =
      List.of(Phoneme.SH, Phoneme.TSH, Phoneme.DZH, Phoneme.NY);

  /** The sounds of a symbol, which may take the place of the vowel before it, as small kana do. */
  record Entry(List<Phoneme> sounds, boolean replacesVowel) {}

  /** Sounds, and the symbols that spelt them. */
  record Reading(List<Phoneme> sounds, List<String> symbols) {}

  /** Reads a word by taking the longest symbol each time; nothing if a part of it is unknown. */
  Optional<Reading> read(String word) {
    List<Phoneme> sounds = new ArrayList<>();
    List<String> used = new ArrayList<>();
    for (int at = 0; at < word.length(); ) {
      int end = Math.min(word.length(), at + LONGEST_SYMBOL);
      while (end > at && !symbols.containsKey(word.substring(at, end))) {
        end--;
      }
      Entry entry = symbols.get(word.substring(at, end));
      if (entry == null) {
        return Optional.empty();
      }
      if (entry.replacesVowel() && !sounds.isEmpty()) {
        sounds.remove(sounds.size() - 1);
      }
      for (Phoneme sound : entry.sounds()) {
        if (sound != Phoneme.J
            || sounds.isEmpty()
            || !PALATALS.contains(sounds.get(sounds.size() - 1))) {
          sounds.add(sound);
        }
      }
      used.add(word.substring(at, end));
      at = end;
    }
    return sounds.isEmpty() ? Optional.empty() : Optional.of(new Reading(sounds, used));
  }

  /** The sounds of a label that is exactly one symbol; none if it is unknown. */
  List<Phoneme> label(String symbol) {
    Entry entry = symbols.get(symbol);
    return entry == null ? List.of() : entry.sounds();
  }
}
