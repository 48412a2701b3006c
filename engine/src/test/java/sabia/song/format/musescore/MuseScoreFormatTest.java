package sabia.song.format.musescore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import sabia.SabiaException;
import sabia.song.Song;
import sabia.song.read.ScoreFiles;
import sabia.song.read.TestLyrics;

class MuseScoreFormatTest {
  private static final String SCORE =
      """
      <?xml version="1.0"?><museScore version="4.20"><Score><metaTag name="workTitle">Lua</metaTag>
      <Part><Staff id="1"/><trackName>Voz</trackName></Part><Staff id="1">
      <Measure><startRepeat/><voice><Tempo><tempo>1</tempo></Tempo>
        <Chord><dots>1</dots><durationType>quarter</durationType><Lyrics><syllabic>begin</syllabic><text>ca</text></Lyrics>
          <Lyrics><no>1</no><text>meu</text></Lyrics><Note><pitch>61</pitch></Note></Chord>
        <Chord><durationType>eighth</durationType><Note><Spanner type="Tie"><prev/></Spanner><pitch>61</pitch></Note></Chord></voice></Measure>
      <Measure><endRepeat>2</endRepeat><voice>
        <Spanner type="Volta"><Volta><endings>1</endings></Volta><next><location><measures>1</measures></location></next></Spanner>
        <Chord><durationType>half</durationType><Lyrics><syllabic>end</syllabic><text>sa</text></Lyrics><Note><pitch>62</pitch></Note></Chord></voice></Measure>
      <Measure><voice>
        <Spanner type="Volta"><Volta><endings>2</endings></Volta><next><location><measures>1</measures></location></next></Spanner>
        <Tuplet><normalNotes>2</normalNotes><actualNotes>3</actualNotes></Tuplet><Rest><durationType>half</durationType><dots>1</dots></Rest><endTuplet/>
        <Chord><durationType>half</durationType><Lyrics><text>桜</text></Lyrics><Note><pitch>64</pitch></Note></Chord></voice></Measure>
      </Staff></Score></museScore>""";

  @BeforeAll
  static void needsEspeak() {
    TestLyrics.assumeEspeak();
  }

  @Test
  void versesTiesEndingsAndTupletsAreRead() {
    Song song = read(SCORE);
    assertThat(song.title()).isEqualTo("Lua");
    assertThat(ScoreFiles.words(song)).isEqualTo("ca-sa meu 桜");
    assertThat(song.melody())
        .map(note -> note.key() + "@" + note.startSeconds())
        .containsExactly("61@0.0", "62@2.0", "61@4.0", "64@8.0");
    assertThat(TestLyrics.song(SCORE)).isEqualTo(song);
  }

  @Test
  void aProblemIsPlacedByVerseAndBar() {
    assertThat(read(SCORE).problems())
        .singleElement()
        .extracting(problem -> problem.in("song"))
        .asString()
        .startsWith("song: Verse 1, bar 3: \"桜\"");
  }

  @Test
  void anOldFileIsRefusedByName() {
    assertThatThrownBy(() -> read(SCORE.replace("4.20", "2.06")))
        .hasMessageContaining("MuseScore 2");
  }

  @Property(seed = "5", tries = 60)
  void aDamagedFileIsASongOrASentence(
      @ForAll @IntRange(max = 9999) int place, @ForAll @IntRange(min = 1, max = 30) int length) {
    TestLyrics.assumeEspeak();
    String text = SCORE;
    int start = place % text.length();
    String damaged =
        text.substring(0, start) + text.substring(Math.min(text.length(), start + length));
    try {
      assertThat(read(damaged).steps()).isNotEmpty();
    } catch (SabiaException e) {
      assertThat(e.getMessage()).startsWith("song").endsWith(".");
    }
  }

  private static Song read(String xml) {
    return TestLyrics.READER.read("song.mscz", ScoreFiles.zip("Lua.mscx", xml), null);
  }
}
