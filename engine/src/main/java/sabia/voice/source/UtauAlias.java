package sabia.voice.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import sabia.phonetics.Phoneme;

/**
 * An UTAU alias, apart from the marks of its pitch.
 *
 * @param pitchMark what sets it apart from the same alias at another pitch; may be empty
 */
record UtauAlias(String text, String pitchMark) {
  private static final Pattern PITCH_NAME = Pattern.compile("[_ ]?[A-G][#b]?\\d$");
  private static final Pattern VARIANT_MARK = Pattern.compile("[^\\p{Ll}\\p{IsHiragana}]+$");

  /**
   * The sounds on each side of the beat.
   *
   * @param before silence if the alias starts with the sound on the beat
   * @param inCluster whether another consonant comes before {@code before} in the same word
   */
  record Joint(Phoneme before, Phoneme after, boolean inCluster, List<String> symbols) {}

  /** Takes off a prefix and suffix of {@code prefix.map}, or else a note's name. */
  static UtauAlias of(String alias, List<List<String>> affixes) {
    for (List<String> affix : affixes) {
      int start = affix.get(0).length();
      int end = alias.length() - affix.get(1).length();
      if (start < end && alias.startsWith(affix.get(0)) && alias.endsWith(affix.get(1))) {
        return new UtauAlias(alias.substring(start, end), String.join("", affix));
      }
    }
    Matcher note = PITCH_NAME.matcher(alias);
    return note.find()
        ? new UtauAlias(alias.substring(0, note.start()), note.group())
        : new UtauAlias(alias, "");
  }

  /** Whether it is the end of a note or a breath, which the builder makes for itself. */
  boolean isEnding() {
    return text.matches("\\S+( R| ?-)\\W?\\d?|.*[息吸].*|br\\d*");
  }

  /** Tries the alias as it is, then without a mark such as the 2 of ka2, then in lower case. */
  Optional<Joint> joint(AliasTable table) {
    String plain = hiragana(text).replaceAll("^[-*・_ ]+", "");
    return Stream.of(
            plain,
            VARIANT_MARK.matcher(plain).replaceAll(""),
            plain.toLowerCase(Locale.ROOT).replaceAll("\\d", ""))
        .flatMap(spelling -> joint(spelling, table).stream())
        .findFirst();
  }

  private static Optional<Joint> joint(String spelling, AliasTable table) {
    List<Phoneme> sounds = new ArrayList<>(List.of(Phoneme.SILENCE));
    int lastWord = 0;
    List<String> symbols = new ArrayList<>();
    for (String word : spelling.strip().split("[ _\u3000]+", -1)) {
      Optional<AliasTable.Reading> reading = table.read(word);
      if (reading.isEmpty()) {
        return Optional.empty();
      }
      lastWord = sounds.size();
      sounds.addAll(reading.get().sounds());
      symbols.addAll(reading.get().symbols());
    }
    int beat = lastWord;
    while (beat < sounds.size() && !sounds.get(beat).isVowel()) {
      beat++;
    }
    beat = beat < sounds.size() ? beat : lastWord;
    return Optional.of(
        new Joint(sounds.get(beat - 1), sounds.get(beat), beat - lastWord > 1, symbols));
  }

  private static String hiragana(String text) {
    StringBuilder folded = new StringBuilder();
    text.chars().forEach(c -> folded.append((char) (c >= 'ァ' && c <= 'ヴ' ? c - 'ァ' + 'ぁ' : c)));
    return folded.toString();
  }
}
