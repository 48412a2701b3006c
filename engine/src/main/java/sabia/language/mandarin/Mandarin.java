package sabia.language.mandarin;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import sabia.language.common.Espeak;
import sabia.language.common.Language;
import sabia.language.common.SpelledSyllable;

/** Mandarin in characters, pinyin or zhuyin, freely mixed. The melody takes the place of tones. */
public final class Mandarin implements Language {
  /** Characters are read together across hyphens, as their readings depend on their neighbours. */
  private static final Pattern RUN =
      Pattern.compile(
          "(?<characters>\\p{IsHan}[\\p{IsHan}-]*)"
              + "|(?<zhuyin>˙?(?<toneless>(?=[ㄅ-ㄩ])[ㄅ-ㄙ]?[ㄧ-ㄩ]?[ㄚ-ㄦ]?)[ˉˊˇˋ˙1-5]?)-*"
              + "|(?<pinyin>[\\p{IsLatin}'1-5]+)-*");

  private final Espeak espeak;

  public Mandarin(Espeak espeak) {
    this.espeak = espeak;
  }

  @Override
  public String tag() {
    return "zh";
  }

  @Override
  public List<List<SpelledSyllable>> pronounce(List<String> words) {
    Hanzi hanzi = new Hanzi(espeak, words);
    return words.stream().map(word -> word(word, hanzi)).toList();
  }

  @Override
  public String whyNot(String word) {
    return word.codePoints().allMatch(Hanzi::isCharacter)
        ? "has a character whose reading Sabiá cannot tell; write that one in pinyin or zhuyin."
        : "is not pinyin or zhuyin; mend it, or name its language before it, as in [lang: en].";
  }

  private static List<SpelledSyllable> word(String word, Hanzi hanzi) {
    List<SpelledSyllable> syllables = new ArrayList<>();
    Matcher run = RUN.matcher(word);
    for (int at = 0; at < word.length(); at = run.end()) {
      List<SpelledSyllable> read =
          run.region(at, word.length()).lookingAt() ? read(run, hanzi) : List.of();
      if (read.isEmpty()) {
        return read;
      }
      syllables.addAll(read);
    }
    return syllables;
  }

  private static List<SpelledSyllable> read(Matcher run, Hanzi hanzi) {
    if (run.group("characters") != null) {
      return hanzi.read(run.group().replace("-", ""));
    }
    if (run.group("pinyin") != null) {
      return Pinyin.word(run.group("pinyin"));
    }
    return Zhuyin.syllable(run.group("toneless")).stream()
        .map(sounds -> new SpelledSyllable(run.group("zhuyin"), sounds, false))
        .toList();
  }
}
