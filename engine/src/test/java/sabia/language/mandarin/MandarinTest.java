package sabia.language.mandarin;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sabia.language.Languages;
import sabia.language.common.Language;
import sabia.language.common.SpelledSyllable;
import sabia.song.read.TestLyrics;

class MandarinTest {
  private static final String MANDARIN = "---\nlanguage: zh\n---\n";

  private final Language mandarin = new Languages(TestLyrics.PLACES).of("zh-TW");

  @Test
  void theCharactersThatEspeak152ReadsAsEnglishHaveTheirSyllables() {
    TestLyrics.assumeEspeak();
    assertThat(TestLyrics.song(MANDARIN + "胸熊雄穷窮琼瓊穹炯迥窘兒").steps())
        .map(step -> step.sounds().ipa())
        .isEqualTo(
            TestLyrics.song(
                    MANDARIN + "xiong ".repeat(3) + "qiong ".repeat(5) + "jiong ".repeat(3) + "er")
                .steps()
                .stream()
                .map(step -> step.sounds().ipa())
                .toList());
  }

  @ParameterizedTest
  @CsvSource({
    "我们唱绿色的音乐",
    "我們唱綠色的音樂",
    "wǒmen chàng lǜsè de yīnyuè",
    "Wo3men5 chang4 lv4se4 de yin1-yue4",
    "women chang lüse de yinyue",
    "ㄨㄛˇ˙ㄇㄣ ㄔㄤˋ ㄌㄩˋㄙㄜˋ ㄉㄜ˙ ㄧㄣㄩㄝ4",
    "我men唱ㄌㄩˋ色，的音-乐。"
  })
  void everyScriptGivesTheSameSyllables(String lyric) {
    TestLyrics.assumeEspeak();
    assertThat(TestLyrics.song(MANDARIN + lyric).problems()).isEmpty();
    assertThat(TestLyrics.song(MANDARIN + lyric).steps())
        .map(step -> step.sounds().ipa())
        .containsExactly("wɔ", "mən", "tʃɑŋ", "ly", "sə", "də", "in", "ɥɛ");
  }

  @ParameterizedTest
  @CsvSource(
      quoteCharacter = '"',
      value = {
        "xian,xian",
        "xi'an,xi-'an",
        "xīān,xī-ān",
        "fangan,fan-gan",
        "nǚér,nǚ-ér",
        "huār,huār"
      })
  void pinyinIsPartedByItsOwnRules(String word, String split) {
    assertThat(TestLyrics.written(MANDARIN + word)).isEqualTo(split);
  }

  @Test
  void pinyinCanSpellEveryRecordedSyllableButOneCry() throws IOException {
    assertThat(Pinyin.spellings())
        .map(Pinyin::syllable)
        .containsAll(
            ZhuyinTest.recorded().stream()
                .filter(name -> !name.equals("ㄝ"))
                .map(name -> Zhuyin.syllable(name).orElseThrow())
                .toList());
  }

  @Test
  void aForeignWordIsReportedWithItsCure() {
    assertThat(TestLyrics.song(MANDARIN + "ni hao baby").problems())
        .singleElement()
        .satisfies(problem -> assertThat(problem.sentence()).contains("baby", "[lang: en]"));
  }

  @Property(seed = "1", tries = 300)
  void aWordIsSungWholeOrNotAtAll(@ForAll("words") String word) {
    List<SpelledSyllable> sung = mandarin.pronounce(List.of(word)).get(0);
    assertThat(sung.stream().map(SpelledSyllable::text).collect(Collectors.joining()))
        .isIn("", word.replace("-", ""));
  }

  @Provide
  Arbitrary<String> words() {
    return Arbitraries.of("a,n,g,zh,i,ǚ,er,İ,3,',-,ㄓ,ㄨ,ㄥ,ㄅ,ˇ,˙".split(","))
        .list()
        .ofMaxSize(6)
        .map(pieces -> String.join("", pieces));
  }
}
