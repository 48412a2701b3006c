package sabia.song.format.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static sabia.song.read.TestLyrics.song;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sabia.SabiaException;
import sabia.song.Annotation;
import sabia.song.Song;
import sabia.song.SongFile;
import sabia.song.SongText;
import sabia.song.read.ScoreFiles;
import sabia.song.read.TestLyrics;

class DocumentFormatTest {
  private static final String RTF =
      """
      {\\rtf1\\ansi\\ansicpg1252{\\fonttbl{\\f0\\fcharset0 Arial;}}{\\*\\generator Editor;}{\\info{\\title nada}}
      \\pard C\\tab G\\par
      Meu {\\b cora}\\'e7\\u227?o\\line d\\rquote \\u225\\'e1gua\\
      {\\uc0 voc\\u234 }}""";

  @BeforeAll
  static void needsEspeak() {
    TestLyrics.assumeEspeak();
  }

  @Test
  void rtfGivesItsWordsAndChords() {
    Song song = song(RTF + "\r\n\0");
    assertThat(SongText.written(song)).containsExactly("Meu co-ra-ção", "d'á-gua", "vo-cê");
    assertThat(TestLyrics.marks(song, Annotation.Kind.CHORD)).containsExactly("C@Meu", "G@ção");
    assertThatThrownBy(() -> song(RTF.substring(0, RTF.length() - 1)))
        .hasMessageContaining("cut short");
    assertThatThrownBy(() -> song("{\\rtf1" + "{".repeat(200))).hasMessageContaining("100 deep");
  }

  @Test
  void docxGivesItsParagraphsWithoutWhatWasDeleted() {
    SongFile file =
        new SongFile(
            "song.docx",
            ScoreFiles.zip(
                "word/document.xml",
                """
        <w:document xmlns:w="w"><w:body><w:p><w:pPr><w:tabs><w:tab/></w:tabs></w:pPr>
        <w:r><w:t xml:space="preserve">Meu </w:t></w:r><w:r><w:t>cora</w:t></w:r><w:del><w:r><w:delText>gem</w:delText></w:r></w:del>
        <w:r><w:t>ção</w:t><w:br/><w:t>sol</w:t></w:r></w:p><w:p/><w:p><w:r><w:t>mar</w:t></w:r></w:p></w:body></w:document>"""));
    assertThat(TestLyrics.READER.read(file, null)).isEqualTo(song("Meu coração\nsol\n\nmar"));
    assertThat(TestLyrics.READER.isLyric(file)).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          HTML | <!DOCTYPE html><html><body>meu bem</body></html>
          HTML | meu bem<br>meu mar
          a PDF | %PDF-1.7 meu bem
          LaTeX | \\beginsong{Lua} meu bem
          LilyPond | \\version "2.24" meu bem
          ABC notation | X:1;T:Lua;K:C;w:meu bem
          JSON | {"letra": "meu bem"}
          a subtitle file | 1;00:00:01,000 --> 00:00:02,000;meu bem
          BBCode | [ch]C[/ch] meu bem
          """)
  void otherMarkupIsRefusedByName(String name, String text) {
    assertThatThrownBy(() -> song(text.replace(';', '\n')))
        .hasMessageStartingWith("song.txt is " + name + ", which Sabiá does not read");
  }

  @Property(seed = "4", tries = 60)
  void aDamagedFileIsASongOrASentence(
      @ForAll @IntRange(max = 9999) int place, @ForAll @IntRange(min = 1, max = 30) int length) {
    TestLyrics.assumeEspeak();
    String text = RTF;
    int start = place % text.length();
    String damaged =
        text.substring(0, start) + text.substring(Math.min(text.length(), start + length));
    try {
      assertThat(song(damaged).steps()).isNotEmpty();
    } catch (SabiaException e) {
      assertThat(e.getMessage()).startsWith("song").endsWith(".");
    }
  }
}
