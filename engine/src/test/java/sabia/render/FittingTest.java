package sabia.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import sabia.midi.Score;
import sabia.perform.PlayingScript;
import sabia.perform.TestSongs;
import sabia.perform.control.PlayingRules;
import sabia.song.Song;
import sabia.voice.VoiceInfo;

class FittingTest {
  private static final Song SONG = TestSongs.song("Song", "ma te / li");
  private static final VoiceInfo VOICE = new VoiceInfo("low", "pt-BR", 43, 64, "", "");

  @Test
  void aMelodyMovesNoFurtherThanItMustToFitTheVoice() {
    Score high = PlayingScript.of("+60 +69 ch10 +100");

    assertThat(RangeFitter.toFit(SONG, PlayingScript.of("+50 +64"), VOICE, false)).isZero();
    assertThat(RangeFitter.toFit(SONG, high, VOICE, false)).isEqualTo(-5);
    assertThat(RangeFitter.toFit(SONG, high, VOICE, true)).isEqualTo(-12);
    assertThat(RangeFitter.toFit(TestSongs.asking(SONG, null, -2), high, VOICE, false))
        .isEqualTo(-3);
  }

  @Test
  void aMelodyWiderThanTheVoiceIsCentredOnIt() {
    assertThat(RangeFitter.toFit(SONG, PlayingScript.of("+51 +76"), VOICE, false)).isEqualTo(-10);
  }

  @Test
  void notesAndSyllablesThatDifferInNumberAreReported() {
    assertThat(warnings(3, PlayingRules.Ending.WRAP)).isEmpty();
    assertThat(warnings(2, PlayingRules.Ending.WRAP))
        .containsExactly(
            "The melody has 2 notes and the lyric 3 syllables, so the words from \"li\" in line 2 on are not sung.");
    assertThat(warnings(5, PlayingRules.Ending.WRAP))
        .singleElement()
        .asString()
        .endsWith("starts again for the last 2 notes.");
    assertThat(warnings(4, PlayingRules.Ending.STOP))
        .singleElement()
        .asString()
        .endsWith("nothing is sung on the last 1 note.");
  }

  private static List<String> warnings(int chords, PlayingRules.Ending ending) {
    Score score = PlayingScript.of("+60 +64 300ms -60 -64 ".repeat(chords));
    return ScoreWarnings.ofCounts(
        SONG, score, PlayingRules.DEFAULT.toBuilder().ending(ending).build());
  }
}
