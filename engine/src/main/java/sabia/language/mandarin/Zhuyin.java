package sabia.language.mandarin;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import sabia.language.common.LanguageTables;
import sabia.phonetics.Ipa;
import sabia.phonetics.Syllable;

/**
 * The sounds of Mandarin's syllables, no two alike. An unaspirated stop is written as the voiced
 * one, which is how a voice of another language comes nearest to it.
 */
public final class Zhuyin {
  static final String INITIALS = "ㄅㄆㄇㄈㄉㄊㄋㄌㄍㄎㄏㄐㄑㄒㄓㄔㄕㄖㄗㄘㄙ";

  private static final List<String> INITIAL_SOUNDS =
      List.of("b p m f d t n l ɡ k x dʒ tʃ ʃ dʒ tʃ ʃ ʒ ʣ ʦ s".split(" ", -1));

  private static final Map<String, String> FINALS =
      LanguageTables.pairs(
          """
          ㄚ=a ㄛ=ɔ ㄜ=ə ㄝ=ɛ ㄞ=aj ㄟ=ej ㄠ=aw ㄡ=ow ㄢ=an ㄣ=ən ㄤ=ɑŋ ㄥ=əŋ ㄦ=əɹ
          ㄧ=i ㄧㄚ=ja ㄧㄛ=jɔ ㄧㄝ=jɛ ㄧㄞ=jaj ㄧㄠ=jaw ㄧㄡ=jow ㄧㄢ=jɛn ㄧㄣ=in ㄧㄤ=jɑŋ ㄧㄥ=iŋ
          ㄨ=u ㄨㄚ=wa ㄨㄛ=wɔ ㄨㄞ=waj ㄨㄟ=wej ㄨㄢ=wan ㄨㄣ=wən ㄨㄤ=wɑŋ ㄨㄥ=ʊŋ
          ㄩ=y ㄩㄝ=ɥɛ ㄩㄢ=ɥɛn ㄩㄣ=yn ㄩㄥ=jʊŋ
          """);

  /** ㄐ, ㄑ and ㄒ come only before ㄧ and ㄩ, where ㄓ to ㄙ never do. */
  private static final Pattern SYLLABLE =
      Pattern.compile("([ㄅ-ㄏ]|[ㄐ-ㄒ](?=[ㄧㄩ])|[ㄓ-ㄙ](?![ㄧㄩ])|)([ㄧ-ㄩ]?[ㄚ-ㄦ]?)");

  private Zhuyin() {}

  /** The sounds of one syllable, written with no tone; none if it is not a whole syllable. */
  public static Optional<Syllable> syllable(String zhuyinWithoutTone) {
    Matcher parts = SYLLABLE.matcher(zhuyinWithoutTone);
    if (!parts.matches()) {
      return Optional.empty();
    }
    String initial = parts.group(1);
    String onset = initial.isEmpty() ? "" : INITIAL_SOUNDS.get(INITIALS.indexOf(initial));
    return ending(initial, parts.group(2))
        .map(ending -> Ipa.syllables(Ipa.phonemes(onset + ending, none -> {})).get(0));
  }

  private static Optional<String> ending(String initial, String rest) {
    if (rest.isEmpty() && initial.matches("[ㄓ-ㄙ]")) {
      return Optional.of("ɨ");
    }
    if (rest.equals("ㄛ") && initial.matches("[ㄅ-ㄈ]")) {
      return Optional.of("wɔ");
    }
    if (rest.equals("ㄨㄥ") && initial.isEmpty()) {
      return Optional.of("wəŋ");
    }
    return Optional.ofNullable(FINALS.get(rest));
  }
}
