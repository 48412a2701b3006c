package sabia.language.transcribed;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import sabia.language.common.Espeak;
import sabia.language.common.Language;
import sabia.language.common.LanguageTables;

/** espeak-ng's sounds, mended where singers pronounce a language otherwise. */
public final class SungAccent implements Transcriber {
  private record Rule(Pattern spoken, String sung) {}

  /** Words that, asked by themselves, get a letter's name or a form that nobody sings. */
  private static final Map<String, String> WORDS =
      LanguageTables.pairs(
          """
          en:a=ə en:our=aʊɹ en:ours=aʊɹ_z en:hour=aʊɹ en:hours=aʊɹ_z en:o'er=ɔɹ en:e'er=ɛɹ
          en:ne'er=n_ɛɹ en:real=ɹ_i_l en:heav'n=h_ɛ_v_n en:la=l_ɑ en:yeah=j_ɛ
          fr:y=i sv:de=d_ɔ_m sv:dem=d_ɔ_m
          """);

  /** Applied in order to the phonemes. Choirs sing the Church's Latin, and not Cicero's. */
  private static final Map<String, List<Rule>> RULES =
      Map.of(
          "en",
          rules("əʊ>oʊ [ɾʔ]>t ɐ>ə (?<=aɪ)ɚ_ɹ>_ə_ɹ (?<=aɪ)ɚ>ɹ (?<=aɪ|i)ə>_ə"),
          "it",
          rules("ʊ(?=_[ˈˌ]?[ɔo])>w (?<=[aɔoeɛu]_)i_+(?=[ˈˌ]?[aeo])>j_"),
          "fr",
          rules("y(?=_[ˈˌ]?i)>ɥ"),
          "de",
          // espeak-ng has no IPA for the ur of Sturm, and prints two question marks.
          rules("ɜ>ɐ \\?\\?>ʊ_ɾ"),
          "ru",
          rules("y>ɨ"),
          "sv",
          rules("sx>ʃ ɵ>ʊ ə>ɛ eː?_ʉ>ɛʊ"),
          "la",
          rules(
              "[ˈˌː]> _+>_ [aɔo]ɪ>ɛ ɪ>i ʊ>u (?<![kɡs]_)w>v s_k(?=_[eɛi])>ʃ k(?=_[eɛi])>tʃ [ɡŋ]_n>ɲ"
                  + " ɡ(?=_[eɛi])>dʒ (?<=[^s]_)t(?=_i_[aeɛoɔu])>t\u0361s ^h_>"));

  private final Espeak espeak;
  private final String voice;
  private final String language;

  private SungAccent(Espeak espeak, String tag) {
    this.espeak = espeak;
    this.voice = tag.equals("en") ? "en-us" : tag; // The English voice is an American's.
    this.language = tag.split("-", 2)[0];
  }

  public static Language of(Espeak espeak, String tag) {
    return new TranscribedLanguage(tag, new SungAccent(espeak, tag), "[cpst]h");
  }

  @Override
  public Map<String, String> transcribe(Collection<String> words) {
    Map<String, String> answers = espeak.transcribe(voice, words);
    answers.replaceAll(this::sung);
    return answers;
  }

  private String sung(String word, String answer) {
    String sung = answer;
    for (Rule rule : RULES.getOrDefault(language, List.of())) {
      sung = rule.spoken().matcher(sung).replaceAll(rule.sung());
    }
    return WORDS.getOrDefault(language + ":" + word, sung);
  }

  private static List<Rule> rules(String table) {
    return Arrays.stream(table.split(" ", -1))
        .map(row -> row.split(">", -1))
        .map(cells -> new Rule(Pattern.compile(cells[0]), cells[1]))
        .toList();
  }
}
