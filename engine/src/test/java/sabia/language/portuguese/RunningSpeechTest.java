package sabia.language.portuguese;

import static org.assertj.core.api.Assertions.assertThat;
import static sabia.song.read.TestLyrics.song;
import static sabia.song.read.TestLyrics.sounds;
import static sabia.song.read.TestLyrics.written;

import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sabia.phonetics.Syllable;
import sabia.song.Annotation;
import sabia.song.Song;
import sabia.song.SongText;
import sabia.song.Step;
import sabia.song.read.TestLyrics;

class RunningSpeechTest {
  @BeforeAll
  static void needsEspeak() {
    TestLyrics.assumeEspeak();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          as asas | az a.zɐs
          luz do sol | luz du sɔw
          mais tarde | majs tax.dʒɪ
          por isso por mim | poɾ i.sʊ pox mĩ
          mais_ um | majz._ ũ
          mas de~outros anos | maz dʒjow.tɾʊz ɐ̃.nʊs
          [lang: es] los dos un beso los ojos | loz dos um be.so los o.xos
          [lang: en-GB] far away | fɑɹ ə.wej
          [lang: en] want you the end | wɔntʃ ju ði ɛnd
          [lang: ja] げんき | ɡe.ŋ̩.ki
          [lang: ja] わたし は はは | wa.ta.ʃi wa ha.ha
          """)
  void wordsRunTogether(String lyric, String expected) {
    assertThat(sounds(lyric)).isEqualTo(expected);
  }

  @Test
  void theLinkIsKeptBesideThePlainEndingAndCrossesALine() {
    Syllable mais = song("mais\namor").steps().get(0).sounds();
    assertThat(mais).extracting(Syllable::ipa, Syllable::linkedIpa).containsExactly("majs", "majz");
    assertThat(sounds("---\nmelody: C4 r D4\n---\nmais um")).isEqualTo("majs ũ");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          eu jogo o jogo | jó jô
          não choro o meu choro | chó chô
          olho pra você com um olho só | ó ô
          no começo eu começo | mê mé
          choro de criança | chô
          gosto de você | gós
          tenho sede na sede do clube | sê sé
          eu o olho | ó
          a força que me força | fôr fór
          o anel que me deste é deste lado | dés dês
          """)
  void theWordsAroundChooseAVowelAndTheStageShowsNone(String lyric, String choices) {
    assertThat(TestLyrics.marks(song(lyric), Annotation.Kind.VOWEL_CHOICE))
        .map(mark -> mark.replaceFirst("@.*", ""))
        .containsExactly(choices.split(" ", -1));
    assertThat(written(lyric).replace("-", "")).isEqualTo(lyric);
  }

  @Test
  void anAccentThatOnlySteersIsSungAndNotShown() {
    assertThat(sounds("o gósto eu ô-lho")).isEqualTo("u ɡɔs.tʊ ew o.ʎʊ");
    assertThat(written("o gósto eu ô-lho")).isEqualTo("o gos-to eu o-lho");
    String rightly =
        "você pôde pôr três papéis têm légua história fácil só Yôyô vê-lo pé-frio pôs-se ônibus também";
    assertThat(written(rightly).replace("-", "")).isEqualTo(rightly.replace("-", ""));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          vc q tb pq | vo.se ki tɐ̃.bẽj̃ pux.ke | v-c q t-b p-q
          1º 22ª | pɾi.mej.ɾʊ vi.ʒɛ.zi.mɐ se.ɡũ.dɐ | pri-mei-ro vi-gé-si-ma se-gun-da
          Baby show | bej.bi ʃow | Ba-by show
          I love you | aj lɔ.vɪ ju | I lo-ve you
          can-ta-se qua-se cri-se | kɐ̃.tɐ.si kwa.zɪ kɾi.zɪ | can-ta-se qua-se cri-se
          """)
  void shortFormsAndLoansAreSungAsInBrazil(String lyric, String expected, String shown) {
    String text = "---\nlanguage: pt\n---\n" + lyric;
    assertThat(sounds(text)).isEqualTo(expected);
    assertThat(written(text)).isEqualTo(shown);
    assertThat(song(text).problems()).isEmpty();
  }

  @Test
  void anEnglishLineIsSungInEnglishAndReported() {
    Song song = song("meu amor não sei o que você quer da minha vida\nwhat is the time");
    assertThat(SongText.sounds(song).get(1)).endsWith("ðə tajm");
    assertThat(TestLyrics.problems(song))
        .singleElement()
        .asString()
        .startsWith("2: This line looks English");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          de saudade | da
          [lang: es] la canción de mañana y árbol | ción ña ár
          [lang: en] the morning begins | mor gins
          [ba-by=ˈbej.bi] | ba
          """)
  void stepsKnowTheirStress(String lyric, String stressed) {
    assertThat(song(lyric).steps())
        .filteredOn(Step::stressed)
        .map(Step::text)
        .containsExactly(stressed.split(" ", -1));
  }
}
