package sabia.song.format.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static sabia.song.read.TestLyrics.READER;
import static sabia.song.read.TestLyrics.song;
import static sabia.song.read.TestLyrics.sounds;
import static sabia.song.read.TestLyrics.written;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import sabia.SabiaException;
import sabia.song.LyricLine;
import sabia.song.LyricProblem;
import sabia.song.Song;
import sabia.song.SongText;
import sabia.song.Step;
import sabia.song.read.TestLyrics;

class TextFormatTest {
  private static final String LYRIC = "O sa-bi-á \"canta\" - é você\n\nd'água, guarda-chuva\n";

  @BeforeAll
  static void needsEspeak() {
    TestLyrics.assumeEspeak();
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16", "UTF-16LE", "windows-1252", "GBK"})
  void everyEncodingGivesTheSameSong(String charset) {
    assertThat(READER.read("song.txt", LYRIC.getBytes(Charset.forName(charset)), null))
        .isEqualTo(song(LYRIC));
  }

  @Test
  void everyWayOfTypingGivesTheSameSong() {
    Song plain = song(LYRIC);
    for (String variant :
        List.of(
            "\ufeff" + LYRIC.replace("\n", "\r\n"),
            LYRIC.replace("\n", "\r"),
            Normalizer.normalize(LYRIC, Normalizer.Form.NFD),
            LYRIC.replace("'", "’").replace("\"canta\"", "“canta”"),
            LYRIC.replace(' ', '\u00a0'),
            LYRIC.replace('-', '–'),
            LYRIC.replace('-', '—'),
            LYRIC.replace('-', '\u2011'))) {
      assertThat(song(variant)).as(variant).isEqualTo(plain);
    }
    assertThat(sounds(LYRIC.toUpperCase(Locale.ROOT))).isEqualTo(sounds(LYRIC));
  }

  @Test
  void linesAndStanzasAreKept() {
    assertThat(song("\nlá lá\nsol\n\n\n[Refrão]\nmar").lines())
        .containsExactly(
            new LyricLine(0, 2, 2, true),
            new LyricLine(2, 3, 3, false),
            new LyricLine(3, 4, 7, true));
  }

  @Test
  void anUnderscoreHoldsTheSyllableBeforeIt() {
    List<Step> steps = song("a_mor _").steps();
    assertThat(steps).extracting(Step::hold).containsExactly(false, true, false, true);
    assertThat(steps)
        .extracting(step -> step.sounds().ipa())
        .containsExactly("a", "a", "mox", "mox");
    assertThat(written("sau-_-da-de__")).isEqualTo("sau-_-da-de-_-_");
  }

  @Test
  void aSpellingInTheBracketsIsShownAndNotSung() {
    String line = "[Ba-by=bej.bi] [love = lɐ.vi] [Solo=so.lu] [x=ʃi.zi]";

    assertThat(sounds(line)).isEqualTo("bej.bi lɐ.vi so.lu ʃi.zi");
    assertThat(written(line)).isEqualTo("Ba-by lo-ve So-lo [ʃi]-[zi]");
  }

  @Test
  void whereHyphensAndDotsAgreeASecondVowelGlides() {
    assertThat(sounds("[ba-by=bei.bi] [cau-sa=kau.za]")).isEqualTo("bej.bi kaw.za");
    assertThat(sounds("[sa-í-da=sai.da] [sai.da]")).isEqualTo("sa.i.da sa.i.da");
  }

  @Test
  void bracketsGiveTheSounds() {
    assertThat(sounds("[kwɐ̃]-do [ˈʃo.ɾu] [bejbi] [kwã]")).isEqualTo("kwɐ̃.du ʃo.ɾu bej.bi kwɐ̃");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[solo]",
        "[suspiro]",
        "Refrão",
        "(2x)",
        "(bis)",
        "x2",
        "👩‍👧",
        "10:30",
        "psst",
        "さくら",
        "https://example.org/letra"
      })
  void whatIsNotSungIsReportedWithItsLine(String line) {
    Song song = song("meu bem\n" + line + "\nmeu mar");
    assertThat(SongText.written(song)).containsExactly("meu bem", "meu mar");
    assertThat(song.problems()).extracting(LyricProblem::sourceLine).containsExactly(2);
  }

  @Test
  void wordsBesideMarksAreStillSung() {
    Song song = song("Refrão: [Am]meu bem ❤️ (meu bem) (2x)");
    assertThat(SongText.written(song)).containsExactly("meu bem meu bem");
    assertThat(song.problems()).hasSize(2);
  }

  @Test
  void aLineThatCouldBeAChordIsOneOnlyAmongChords() {
    assertThat(written("E\nmeu bem")).isEqualTo("E\nmeu bem");
    assertThat(written("E\nmeu bem\nB7\nmeu mar")).isEqualTo("meu bem\nmeu mar");
  }

  @Test
  void aNumberIsSungAndSaysHow() {
    Song song = song("3 amores");
    assertThat(SongText.written(song)).containsExactly("três a-mo-res");
    assertThat(song.problems()).singleElement().asString().contains("três");
  }

  @ParameterizedTest
  @ValueSource(strings = {"_ mar", "~mar", "mar~", "por~a"})
  void aMarkThatCannotDoItsJobIsReported(String lyric) {
    assertThat(song(lyric).steps()).hasSize(1);
    assertThat(song(lyric).problems()).hasSize(1);
  }

  @Test
  void anotherLanguageGetsEspeaksSoundsOnTheWrittenSyllables() {
    Song song = READER.read("a.txt", "canta lin-do-o".getBytes(UTF_8), "es");
    assertThat(SongText.written(song)).containsExactly("can-ta lin-do-o");
    assertThat(SongText.sounds(song)).containsExactly("kan.ta lin.do.o");
    assertThatThrownBy(() -> READER.read("a.txt", "la".getBytes(UTF_8), "zz"))
        .hasMessageContainingAll("a.txt", "no language \"zz\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''            | song.txt is empty
          ' ... '       | song.txt is empty
          😀            | line 1: there is nothing to sing
          lá/[kwQa]     | line 2: "Q" in [kwQa] is an unknown phoneme
          lá/[k9a]      | line 2: "9" in [k9a] is an unknown phoneme
          [lá=.]        | no vowel
          [pst]         | no vowel
          [pstkpstka]   | too many consonants
          """)
  void anUnusableLyricGetsOneSentence(String lyric, String expected) {
    assertThatThrownBy(() -> song(lyric.replace('/', '\n')))
        .isInstanceOf(SabiaException.class)
        .hasMessageContaining(expected);
  }

  @Test
  void binaryOversizeAndMissingFilesAreRefused() {
    assertThatThrownBy(() -> song("RIFF\0\0\1\2WAVE")).hasMessageContaining("binary");
    assertThatThrownBy(() -> song("lá ".repeat(400_000))).hasMessageContaining("1 MB");
    assertThatThrownBy(() -> song("la\n".repeat(50_001))).hasMessageContaining("50000 lines");
    assertThatThrownBy(() -> song("la" + "_".repeat(100_000))).hasMessageContaining("syllables");
    assertThatThrownBy(() -> READER.read(Path.of("no-such.txt"), null))
        .hasMessageContaining("no-such.txt does not exist");
  }
}
