package sabia.voice.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import sabia.phonetics.Manner;
import sabia.phonetics.Phoneme;
import sabia.voice.source.UtauCharacter.Affix;

/**
 * An UTAU alias, apart from the marks of its pitch and colour.
 *
 * @param pitchMark what sets it apart from the same alias at another pitch; may be empty
 * @param colour empty for the usual one
 */
record UtauAlias(String text, String pitchMark, String colour) {
  /** A note's name, an arrow or a word for a height; and then perhaps a colour. */
  private static final Pattern PITCH_NAME =
      Pattern.compile(
          "(?<=[^-_ ])([_ ]?[A-G][#b]?[2-6]|[↑↓]+|(?i:_(?:high|low|mid)))"
              + "(?:_?(\\p{L}[\\p{L}_]*))?$");

  private static final Pattern VARIANT_MARK = Pattern.compile("[^\\p{Ll}\\p{IsHiragana}]+$");

  /**
   * The sounds on each side of the beat.
   *
   * @param before silence if the alias starts with the sound on the beat
   * @param inCluster whether another consonant comes before {@code before} in the same word
   * @param mark what had to be taken off its end to read it, as the P of kaP
   * @param doubts how many things speak against this reading
   */
  record Joint(
      Phoneme before,
      Phoneme after,
      boolean inCluster,
      List<String> symbols,
      String mark,
      int doubts) {}

  /** Takes off a prefix and suffix that the bank declares, or else the name of a pitch. */
  static UtauAlias of(String alias, List<Affix> affixes) {
    for (Affix affix : affixes) {
      int start = affix.prefix().length();
      int end = alias.length() - affix.suffix().length();
      if (!affix.marks().isEmpty()
          && start < end
          && alias.startsWith(affix.prefix())
          && alias.endsWith(affix.suffix())) {
        return new UtauAlias(alias.substring(start, end), affix.marks(), affix.colour());
      }
    }
    Matcher pitch = PITCH_NAME.matcher(alias);
    return pitch.find()
        ? new UtauAlias(
            alias.substring(0, pitch.start()),
            pitch.group(1),
            pitch.group(2) == null ? "" : pitch.group(2))
        : new UtauAlias(alias, "", "");
  }

  /** Whether it is the end of a note or a breath, which the builder makes for itself. */
  boolean isEnding() {
    return text.matches("\\S+( R| ?-)\\W?\\d?|.*[息吸].*|br\\d*");
  }

  /** Tries the alias as it is, then without a mark such as the 2 of ka2, then in lower case. */
  Optional<Joint> joint(AliasTable table) {
    String plain = hiragana(text).replaceAll("^[-*・_ ]+", "");
    String bare = VARIANT_MARK.matcher(plain).replaceAll("");
    String mark = plain.substring(bare.length()).replaceAll("[^\\p{L}]", "");
    return joint(plain, table, "", 0)
        .or(() -> joint(bare, table, mark, 1))
        .or(() -> joint(plain.toLowerCase(Locale.ROOT).replaceAll("\\d", ""), table, "", 1));
  }

  private Optional<Joint> joint(String spelling, AliasTable table, String mark, int doubts) {
    List<Phoneme> sounds = new ArrayList<>(List.of(Phoneme.SILENCE));
    int lastWord = 0;
    int crowded = 0;
    List<String> symbols = new ArrayList<>();
    for (String word : spelling.strip().split("[ _\u3000]+", -1)) {
      Optional<AliasTable.Reading> reading = table.read(word);
      if (reading.isEmpty()) {
        return Optional.empty();
      }
      lastWord = sounds.size();
      sounds.addAll(reading.get().sounds());
      symbols.addAll(reading.get().symbols());
      crowded += reading.get().sounds().stream().filter(Phoneme::isVowel).count() > 1 ? 1 : 0;
    }
    // VCCV writes "a s" as "as" too. After a dash, the vowel itself is on the beat.
    int second = 1 + table.label(symbols.get(0)).size();
    if (lastWord == 1
        && second < sounds.size()
        && !text.startsWith("-")
        && sounds.get(1).isVowel()
        && sounds.get(second).manner() != Manner.GLIDE) {
      lastWord = second;
    }
    int beat = lastWord;
    while (beat < sounds.size() && !sounds.get(beat).isVowel()) {
      beat++;
    }
    beat = beat < sounds.size() ? beat : lastWord;
    return Optional.of(
        new Joint(
            sounds.get(beat - 1),
            sounds.get(beat),
            beat - lastWord > 1,
            symbols,
            mark,
            doubts + 2 * crowded));
  }

  private static String hiragana(String text) {
    StringBuilder folded = new StringBuilder();
    text.chars().forEach(c -> folded.append((char) (c >= 'ァ' && c <= 'ヴ' ? c - 'ァ' + 'ぁ' : c)));
    return folded.toString();
  }
}
