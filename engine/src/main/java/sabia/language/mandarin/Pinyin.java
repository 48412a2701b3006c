package sabia.language.mandarin;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import sabia.language.common.LanguageTables;
import sabia.language.common.SpelledSyllable;
import sabia.phonetics.Phoneme;
import sabia.phonetics.Syllable;

/** Reads Hanyu Pinyin, with tone marks, tone numbers or neither. Inside, ü is written v. */
public final class Pinyin {
  /** In the order of {@link Zhuyin#INITIALS}; a capital is that letter with an h. */
  private static final String INITIALS = "bpmfdtnlgkhjqxZCSrzcs";

  /** An ending, its zhuyin, and the initials that it follows; 0 is none. */
  private static final String ENDINGS =
      """
      i:=ZCSrzcs a:ㄚ=0bpmfdtnlgkhZCSzcs o:ㄛ=0bpmfl e:ㄜ=0mdtnlgkhZCSrzcs ai:ㄞ=0bpmdtnlgkhZCSzcs
      ei:ㄟ=0bpmfdtnlgkhZSz ao:ㄠ=0bpmdtnlgkhZCSrzcs ou:ㄡ=0pmfdtnlgkhZCSrzcs er:ㄦ=0
      an:ㄢ=0bpmfdtnlgkhZCSrzcs en:ㄣ=0bpmfdngkhZCSrzcs ang:ㄤ=0bpmfdtnlgkhZCSrzcs
      eng:ㄥ=0bpmfdtnlgkhZCSrzcs i:ㄧ=bpmdtnljqx ia:ㄧㄚ=dljqx ie:ㄧㄝ=bpmdtnljqx
      iao:ㄧㄠ=bpmfdtnljqx iu:ㄧㄡ=mdnljqx ian:ㄧㄢ=bpmdtnljqx in:ㄧㄣ=bpmnljqx iang:ㄧㄤ=nljqx
      ing:ㄧㄥ=bpmdtnljqx u:ㄨ=bpmfdtnlgkhZCSrzcs ua:ㄨㄚ=gkhZCSr uo:ㄨㄛ=dtnlgkhZCSrzcs
      uai:ㄨㄞ=gkhZCS ui:ㄨㄟ=dtgkhZCSrzcs uan:ㄨㄢ=dtnlgkhZCSrzcs un:ㄨㄣ=dtnlgkhZCSrzcs
      uang:ㄨㄤ=gkhZCS ong:ㄨㄥ=dtnlgkhZCrzcs v:ㄩ=nljqx ve:ㄩㄝ=nljqx u:ㄩ=jqx ue:ㄩㄝ=nljqx
      uan:ㄩㄢ=jqx un:ㄩㄣ=jqx iong:ㄩㄥ=jqx yi:ㄧ=0 ya:ㄧㄚ=0 yo:ㄧㄛ=0 ye:ㄧㄝ=0 yai:ㄧㄞ=0 yao:ㄧㄠ=0
      you:ㄧㄡ=0 yan:ㄧㄢ=0 yin:ㄧㄣ=0 yang:ㄧㄤ=0 ying:ㄧㄥ=0 wu:ㄨ=0 wa:ㄨㄚ=0 wo:ㄨㄛ=0 wai:ㄨㄞ=0
      wei:ㄨㄟ=0 wan:ㄨㄢ=0 wen:ㄨㄣ=0 wang:ㄨㄤ=0 weng:ㄨㄥ=0 yu:ㄩ=0 yue:ㄩㄝ=0 yuan:ㄩㄢ=0
      yun:ㄩㄣ=0 yong:ㄩㄥ=0
      """;

  private static final Map<String, String> ZHUYIN = zhuyin();
  private static final String TONE_MARKS = "\u0304\u0301\u030c\u0300";
  private static final int LONGEST = "'zhuangr4".length();

  private Pinyin() {}

  /** Every syllable, with no tone. */
  static Set<String> spellings() {
    return ZHUYIN.keySet();
  }

  /** The sounds of one of the {@link #spellings}. */
  static Syllable syllable(String spelling) {
    return Zhuyin.syllable(ZHUYIN.getOrDefault(spelling, "")).orElseThrow();
  }

  /** The syllables of a word; none if it is not pinyin. */
  public static List<SpelledSyllable> word(String word) {
    String plain = folded(word);
    // From the end back: where the syllable that starts here ends, if the rest can be read too.
    int[] ends = new int[plain.length() + 1];
    ends[plain.length()] = plain.length();
    for (int start = plain.length() - 1; start >= 0; start--) {
      for (int end = start + 1; end <= Math.min(plain.length(), start + LONGEST); end++) {
        // As in pinyin itself, a syllable that starts with a vowel needs a mark: fang'an, fan-gan.
        if (ends[end] > 0
            && isSyllable(letters(plain.substring(start, end)))
            && hasOneTone(word.substring(start, end))
            && (ends[start] == 0 || !startsUnmarked(plain, end))) {
          ends[start] = end;
        }
      }
    }
    List<SpelledSyllable> syllables = new ArrayList<>();
    for (int start = 0; ends[0] > 0 && start < plain.length(); start = ends[start]) {
      Syllable sounds = sounds(letters(plain.substring(start, ends[start])));
      syllables.add(new SpelledSyllable(word.substring(start, ends[start]), sounds, false));
    }
    return syllables;
  }

  private static boolean hasOneTone(String written) {
    String parts = Normalizer.normalize(written, Normalizer.Form.NFD);
    return parts.chars().filter(c -> TONE_MARKS.indexOf(c) >= 0).count() <= 1;
  }

  private static boolean startsUnmarked(String plain, int at) {
    return at < plain.length()
        && "aeo".indexOf(plain.charAt(at)) >= 0
        && Character.isLetter(plain.charAt(at - 1));
  }

  private static String letters(String written) {
    int start = written.startsWith("'") ? 1 : 0;
    int last = written.length() - 1;
    return written.substring(start, Character.isDigit(written.charAt(last)) ? last : last + 1);
  }

  private static boolean isSyllable(String letters) {
    return ZHUYIN.containsKey(letters)
        || (letters.endsWith("r") && ZHUYIN.containsKey(withoutLast(letters)));
  }

  /** The r of huār and diǎnr takes no note, and the place of a closing i or n. */
  private static Syllable sounds(String letters) {
    if (ZHUYIN.containsKey(letters)) {
      return syllable(letters);
    }
    Syllable stem = syllable(withoutLast(letters));
    Stream<Phoneme> kept = stem.coda().stream().filter(phoneme -> phoneme == Phoneme.W);
    return new Syllable(
        stem.onset(), stem.vowel(), Stream.concat(kept, Stream.of(Phoneme.R_SMOOTH)).toList());
  }

  private static String withoutLast(String letters) {
    return letters.substring(0, letters.length() - 1);
  }

  /** In lower case with no tone marks, one letter for one. */
  private static String folded(String word) {
    StringBuilder folded = new StringBuilder();
    for (int i = 0; i < word.length(); i++) {
      String letter = word.substring(i, i + 1).toLowerCase(Locale.ROOT);
      String parts = Normalizer.normalize(letter, Normalizer.Form.NFD);
      folded.append(parts.startsWith("u\u0308") ? 'v' : parts.charAt(0));
    }
    return folded.toString();
  }

  private static Map<String, String> zhuyin() {
    Map<String, String> table = new TreeMap<>();
    LanguageTables.pairs(ENDINGS)
        .forEach(
            (ending, initials) -> {
              String[] forms = ending.split(":", -1);
              for (int i = 0; i < initials.length(); i++) {
                String initial = initials.substring(i, i + 1);
                int index = INITIALS.indexOf(initial);
                String latin = initial.replaceAll("[ZCS]", "$0h").toLowerCase(Locale.ROOT);
                table.put(
                    (index < 0 ? "" : latin) + forms[0],
                    (index < 0 ? "" : Zhuyin.INITIALS.substring(index, index + 1)) + forms[1]);
              }
            });
    return Collections.unmodifiableMap(table);
  }
}
