package sabia.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sabia.language.common.SpelledSyllable;
import sabia.song.read.TestLyrics;

class OtherLanguagesTest {
  private final Languages languages = new Languages(TestLyrics.PLACES);

  @ParameterizedTest
  @CsvSource({
    "en, a-way, a-way, ə.wej",
    "en, mother, mo-ther, mʌ.ðɝ",
    "en, fi-re, fi-re, faj.ɝ",
    "en, ev-e-ry, ev-e-ry, ɛ.və.ɹi",
    "en, mo-on, mo-on, mu.un",
    "en, to-morrow, to-mor-row, tə.mɑ.ɹow",
    "it, glo-ri-a, glo-ri-a, ɡlɔ.ri.a",
    "it, cuore, cuo-re, kwɔ.re",
    "it, gioia, gio-ia, dʒɔ.ja",
    "fr, nuit, nuit, nɥi",
    "de, Vater, Va-ter, fɑ.tɐ",
    "la, a-ve, a-ve, a.vɛ",
    "la, cae-li, cae-li, tʃɛ.li",
    "la, gratia, gra-ti-a, ɡra.tsi.a",
    "sv, kän-ner, kän-ner, ʃɛ.nɛr",
    "sv, sjuk, sjuk, ʃuk",
    "en, bless-ed, bless-ed, blɛ.səd",
    "en, water, wa-ter, wɔ.tɝ",
    "en, quiet, qui-et, kwaj.ət",
    "en, dia-mond, dia-mond, daj.mənd",
    "en, ra-dio, ra-dio, ɹej.djow",
    "en, Ooooh, Ooooh, u",
    "es, calle, ca-lle, ka.je",
    "es, guitarra, gui-ta-rra, ɡi.ta.ra",
    "es, ciudad, ciu-dad, sju.dad",
    "es-ES, ciudad, ciu-dad, θju.dad",
    "es, país, pa-ís, pa.is",
    "es, ahora, a-ho-ra, a.o.ɾa",
    "es, reyes, re-yes, re.jes",
    "es, su-a-ve, su-a-ve, su.a.be",
    "eu, haurra, hau-rra, aw.ra",
    "eu, zuhaitza, zu-hai-tza, su.aj.tsa",
    "eu, txoria, txo-ri-a, tʃo.ɾi.a",
    "eu, txo-ria, txo-ria, tʃo.ɾja",
    "ja, きょうは, きょ-う-は, kjo.u.ha",
    "ja, ファイト, ファ-イ-ト, fa.i.to",
    "ja, しゃっきん, しゃっ-き-ん, ʃa.ki.n̩",
    "ja, ラーメン, ラ-ー-メ-ン, ɾa.a.me.n̩",
    "ja, Tsukiyo, Tsu-ki-yo, tsu.ki.jo",
    "ja, konnichiwa, ko-n-ni-chi-wa, ko.n̩.ɲi.tʃi.wa",
    "ja, chotto, cho-tto, tʃo.to"
  })
  void soundsAreFittedToTheWrittenSyllables(String tag, String word, String split, String ipa) {
    TestLyrics.assumeEspeak();
    List<SpelledSyllable> sung = languages.of(tag).pronounceSplit(List.of(word)).get(0);
    assertThat(sung).map(SpelledSyllable::text).containsExactly(split.split("-", -1));
    assertThat(sung).map(syllable -> syllable.sounds().ipa()).containsExactly(ipa.split("\\.", -1));
  }

  @Property(seed = "1", tries = 3)
  void everyGivenCutIsKeptAndNoLetterIsLost(@ForAll long seed) {
    TestLyrics.assumeEspeak();
    Random random = new Random(seed);
    String[] pieces = "a e ou y th ght str ing le re qu x o'er ble ti on".split(" ", -1);
    List<String> words = new ArrayList<>();
    while (words.size() < 200) {
      words.add(
          "ba"
              + random
                  .ints(4, 0, pieces.length)
                  .mapToObj(i -> (random.nextBoolean() ? "-" : "") + pieces[i])
                  .collect(Collectors.joining()));
    }
    List<List<SpelledSyllable>> sung = languages.of("en").pronounceSplit(words);
    for (int i = 0; i < words.size(); i++) {
      String split =
          sung.get(i).stream().map(SpelledSyllable::text).collect(Collectors.joining("-"));
      assertThat(split).matches(words.get(i).replaceAll("(?<=[^-])(?=[^-])", "-?"));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "eng,en",
    "ENGL,en",
    "Português (Brasil),pt",
    "Swedish,sv",
    "ger,de",
    "en-US,en-us",
    "Elvish,"
  })
  void aLanguageIsKnownByItsNames(String name, String tag) {
    assertThat(Languages.named(name)).isEqualTo(Optional.ofNullable(tag));
  }

  @ParameterizedTest
  @CsvSource({
    "the moon is over the water and you are mine, en",
    "jag vill sjunga för dig och ingen annan, sv",
    "gloria in excelsis deo et in terra pax, la",
    "yo no quiero vivir sin el sol y la luna, es",
    "さくら さくら, ja",
    "春の小川は 流れる, ja",
    "好一朵美丽的茉莉花, zh",
    "ㄋㄧˇ ㄏㄠˇ, zh",
    "nǐ hǎo wǒ de péngyou, zh",
    "ni3 hao3, zh",
    "nire maitea ez dago hemen eta ni triste naiz, eu",
    "eu te amo meu bem I love you baby não vá embora,",
    "la la la,",
    "casa,"
  })
  void onlyPlainSignsTurnALyricFromPortuguese(String lyric, String tag) {
    assertThat(Languages.guess(List.of(lyric.split(" ", -1)))).isEqualTo(Optional.ofNullable(tag));
  }
}
