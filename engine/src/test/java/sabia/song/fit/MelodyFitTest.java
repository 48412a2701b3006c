package sabia.song.fit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static sabia.song.read.TestLyrics.song;
import static sabia.song.read.TestLyrics.written;

import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import sabia.song.Annotation;
import sabia.song.Song;
import sabia.song.SongFile;
import sabia.song.SongText;
import sabia.song.read.BundledSongs;
import sabia.song.read.ScoreFiles;
import sabia.song.read.SongReader;
import sabia.song.read.TestLyrics;

class MelodyFitTest {
  @BeforeAll
  static void needsEspeak() {
    TestLyrics.assumeEspeak();
  }

  @Test
  void theBundledSongsGetTheirJoinsBackFromTheirMelodies() {
    int joined = 0;
    for (SongFile file : BundledSongs.list()) {
      String text = new String(file.content(), UTF_8);
      if (text.contains("~")) {
        joined++;
        assertThat(song(text.replace('~', ' ')).steps())
            .as(file.name())
            .isEqualTo(song(text).steps());
      }
    }
    assertThat(joined).isGreaterThan(4);
  }

  @Test
  void aMelismaGoesWhereItKeepsTheStressesOnTheBeat() {
    Song song = song("---\nmelody: C4 | D4 E4 F4:1/2 G4:1/2 | A4:3\n---\n[C]cantava [G]bem!");
    assertThat(SongText.written(song)).containsExactly("can-ta-_-_-va bem");
    assertThat(TestLyrics.marks(song, Annotation.Kind.CHORD)).containsExactly("C@can", "G@bem");
    assertThat(TestLyrics.marks(song, Annotation.Kind.CLOSING)).containsExactly("!@bem");
  }

  @Test
  void wordsThatComeOutEvenAreLeftAlone() {
    assertThat(written("---\nmelody: C4 | D4 E4\n---\nde amor")).isEqualTo("de a-mor");
  }

  @Test
  void aSeparateLyricIsFittedToATuneAndWhatHasNoRoomIsReported() {
    SongFile tune = new SongFile("a.mid", ScoreFiles.midi(5, UTF_8, "Tune=60|62|64"));
    assertThat(ScoreFiles.words(SongReader.lay(song("que eu te amo"), tune, null).lead()))
        .isEqualTo("que~eu te~a-mo");
    assertThat(TestLyrics.problems(SongReader.lay(song("sol mar luz\ncéu"), tune, null).lead()))
        .singleElement()
        .asString()
        .startsWith("2: ")
        .contains("from \"céu\", are not sung");
  }

  @Test
  void theUsualJoinsAreOfAWeakVowelToTheNextWord() {
    Song song = song("que eu vá à praia e o dia, a noite\nali");
    assertThat(
            VowelJoins.usual(song).stream()
                .mapToObj(
                    step -> song.steps().get(step).text() + song.steps().get(step + 1).text()))
        .containsExactly("queeu", "ae");
  }

  @Test
  void aLongSongStaysInStep() {
    String stanza = "minha alma canta\ne o dia vem\n\n";
    Song song =
        song(
            "---\nmelody: C4 | D4 E4 | F4 G4 | r C4 | D4 D4 | E4:2 | r\n---\n"
                + stanza.repeat(300));
    assertThat(SongText.written(song))
        .hasSize(600)
        .containsOnly("mi-nha~al-ma can-ta", "e~o di-a vem");
  }
}
