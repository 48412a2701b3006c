package sabia.song.format.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static sabia.song.read.TestLyrics.marks;
import static sabia.song.read.TestLyrics.problems;
import static sabia.song.read.TestLyrics.song;
import static sabia.song.read.TestLyrics.written;

import java.io.IOException;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import sabia.library.SongPreparer;
import sabia.song.Annotation.Kind;
import sabia.song.LyricProblem;
import sabia.song.Song;
import sabia.song.SongText;
import sabia.song.read.TestLyrics;

class ChordSheetTest {
  private static final String SHEET =
      """
      Tom: G
      Capotraste na 2ª casa

      [Intro] G  D7(9)/F#  (2x)

      [Primeira Parte]
      E|--0--2--|

      G         Em      C      D7
      Meu cora---ção, (meu bem)
      Refrão:
      a [Am]ja[D]nela beija-flor!

      G = 3 2 0 0 0 3
      """;

  @BeforeAll
  static void needsEspeak() {
    TestLyrics.assumeEspeak();
  }

  @Test
  void whatIsNotSungIsKeptAndIsNoProblem() {
    Song song = song(SHEET);
    assertThat(SongText.written(song))
        .containsExactly("Meu co-ra-ção meu bem", "a ja-ne-la bei-ja-flor");
    assertThat(song.problems()).isEmpty();
    assertThat(marks(song, Kind.CHORD))
        .containsExactly("G@Meu", "Em@ção", "C@meu", "Am@ja", "D@ne");
    assertThat(marks(song, Kind.CHORD_AFTER)).containsExactly("D7@bem");
    assertThat(marks(song, Kind.SECTION))
        .containsExactly("Intro@Meu", "Primeira Parte@Meu", "Refrão@a");
    assertThat(marks(song, Kind.DIRECTION))
        .containsExactly("Tom: G@Meu", "Capotraste na 2ª casa@Meu");
    assertThat(marks(song, Kind.CHORDS)).containsExactly("G D7(9)/F# (2x)@Meu");
    assertThat(marks(song, Kind.TABLATURE)).containsExactly("E|--0--2--|@Meu", "G = 3 2 0 0 0 3@");
    assertThat(marks(song, Kind.OPENING)).containsExactly("(@meu");
    assertThat(marks(song, Kind.CLOSING)).containsExactly(",@ção", ")@bem", "-@ja", "!@flor");
  }

  @Test
  void allOfItIsStored() throws IOException {
    Song song = song(SHEET + "\neu gosto mais assim");
    assertThat(SongPreparer.unpack(SongPreparer.pack(song))).isEqualTo(song);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "C  G7  Am  F#m7(b5)  D/F#",
        "Intr.:(E° G/B A7)",
        "Solo 2x C G",
        "(solo) Em",
        "| C | % | G7M* / / |",
        "C-G-Am-F",
        "G6(9)E7 Am",
        "A7 Riff 1",
        "F7 1ªE7 2ªA7",
        "Parte 3 de 3 (Violão 2 - Dueto)",
        "G Am (Riff 1)",
        "Lá7 Rém Sol",
        "Violão: C G",
        "Tom: G (forma de F)",
        "Capo 3",
        "Afinação: Eb Ab Db",
        "(De: Fulano de Tal)",
        "Bb|-3h5-5\\\\3~-|",
        "↓ ↓ ↑ ↓",
        "H.N. . .",
        "54 42 32 32 23",
        "F7/C - X3324X",
        "[Pré-Refrão 2]",
        "2ª Parte",
        "Parte 1 de 3",
        "--- Acordes ---",
        "**Ponte**",
        "{refrão}",
        "[Ana, 2ª voz]",
        "1.",
        "======"
      })
  void aRowOfAChordSheetIsPassedOverInSilence(String row) {
    Song song = song("C G\nmeu bem\n\n" + row + "\n\nD7\nmeu mar");
    assertThat(SongText.written(song)).containsExactly("meu bem", "meu mar");
    assertThat(song.problems()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "A ponte",
        "Parte de mim",
        "Primeira vez",
        "E o fim",
        "Volta",
        "final",
        "Dó ré mi",
        "Em mim",
        "E, a",
        "Eu disse: vem",
        "Tom de voz",
        "(Todo mundo erra)"
      })
  void wordsThatLookLikeMarksAreSung(String line) {
    assertThat(written("C G\nmeu bem\nD7\n" + line).replace("-", ""))
        .isEqualTo("meu bem\n" + line.replaceAll("[,:()]", ""));
  }

  @Test
  void aListOfWordsHasNoHeadings() {
    assertThat(written("sol\nintro\nbis\nponte\nmar")).hasLineCount(5);
  }

  @Test
  void theTitleOverAChordSheetIsReportedAndNamesAPastedSong() {
    Song song =
        TestLyrics.READER.read(
            "Untitled.txt", "Luar da Serra\nOs Fulanos\n\nC G\nmeu bem".getBytes(UTF_8), null);
    assertThat(SongText.written(song)).containsExactly("meu bem");
    assertThat(song.title()).isEqualTo("Luar da Serra");
    assertThat(song.problems()).extracting(LyricProblem::sourceLine).containsExactly(1, 2);
    assertThat(written("Eu sei\nC G\nmeu bem")).isEqualTo("Eu sei\nmeu bem");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          a jabuti---ca--ba | a jabuticaba | 0
          felici-dade | felicidade | 0
          sau- dade | saudade | 1
          vo...cê | você | 1
          cora…ção | coração | 1
          amor...meu bem | amor meu bem | 0
          amor - meu bem | amor meu bem | 0
          amor--meu bem | amor meu bem | 1
          co... coração | co coração | 0
          a - mor | amor | 1
          jaca - randá | jaca randá | 1
          C G/can____tar | cantar | 1
          C G/sau   dade   de mim | saudade de mim | 1
          C G/can-_-tar_ | can_tar_ | 0
          C G/meu bemAm7 G7 | meu bem | 0
          _meu bem_ | meu bem | 0
          [21/12 08:05] Ana: meu bem kkkk | meu bem | 2
          """)
  void aStretchedWordIsSungWholeAndAGuessIsReported(String pasted, String plain, int reports) {
    Song song = song(pasted.replace("G/", "G\n"));
    assertThat(song.steps()).isEqualTo(song(plain).steps());
    assertThat(song.problems()).hasSize(reports);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
          sol (2x)/mar ; sol/sol/mar
          sol (bis) mar x3 ; sol/sol/mar/mar/mar
          sol/mar/(2x)//luz ; sol/mar/sol/mar/luz
          luz//2x/sol/mar//céu ; luz/sol/mar/sol/mar/céu
          luz/| sol/| mar (bis) ; luz/sol/mar/sol/mar
          [Refrão] (2x)/sol//luz ; sol/sol/luz
          [Refrão]/sol (2x)//luz//[Refrão] ; sol/sol/luz/sol/sol
          Refrão:/sol//luz//(Refrão 2x)//céu ; sol/luz/sol/sol/céu
          [Refrão]//sol//luz//[Refrão]//sol ; sol/luz/sol
          [Refrão]/sol//[Refrão]/mar ; sol/mar
          [Refrão 1]/sol//[Refrão 2]/mar//[Refrão 1] ; sol/mar/sol
          [Verso]/luz//[Refrão]/sol//mar//[Ponte]/céu//[Refrão] ; luz/sol/mar/céu/sol/mar
          [Primeira Parte]/luz//[Ponte]/céu//Repete a primeira parte ; luz/céu/luz
          Intro: C G (2x)//luz ; luz
          """)
  void marksRepeatWhenTheSongAsks(String sheet, String sung) {
    assertThat(written("---\nrepeats: true\n---\n" + sheet.replace('/', '\n')).replace('\n', '/'))
        .isEqualTo(sung);
  }

  @Test
  void otherwiseTheyAreReportedUnlessItSaysNo() {
    String sheet = "[Refrão]\nsol (2x)\n\nluz\n\n[Refrão]";
    assertThat(written(sheet)).isEqualTo("sol\nluz");
    assertThat(problems(song(sheet)))
        .hasSize(2)
        .allMatch(problem -> problem.endsWith("put repeats: true in the front matter."));
    assertThat(song("---\nrepeats: false\n---\n" + sheet).problems()).isEmpty();
  }

  @Test
  void aChorusThatWasNeverWrittenIsReported() {
    assertThat(problems(song("---\nrepeats: true\n---\nluz\n\n[Refrão]")))
        .singleElement()
        .asString()
        .startsWith("6: ")
        .contains("no chorus before it");
  }

  @Test
  void repeatsCannotOutgrowTheLimit() {
    assertThatThrownBy(
            () ->
                song(
                    "---\nrepeats: true\n---\n[Refrão 99x]\n"
                        + "lá lá lá (99x)\n".repeat(99)
                        + "\n[Refrão 99x]\n".repeat(99)))
        .hasMessageContaining("100000 syllables");
  }
}
