package sabia.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import sabia.perform.PlayingScript;
import sabia.perform.TestSongs;
import sabia.perform.control.PlayingRules;
import sabia.perform.timing.SoundDurations;
import sabia.phonetics.Phoneme;
import sabia.song.Song;
import sabia.style.NotePlan;
import sabia.synth.calls.EnsembleCall;
import sabia.synth.calls.TimedCall;

class ScorePhrasingTest {
  @Test
  void eachNoteIsForeseenWithItsLengthAndTheKeyAfterIt() {
    List<Long> plans =
        phrased("ma _ tas", "500ms +60 400ms -60 +64 200ms -64 +62 1000ms -62").stream()
            .filter(timed -> timed.call() instanceof EnsembleCall.Foresee)
            .map(timed -> ((EnsembleCall.Foresee) timed.call()).plan())
            .toList();

    assertThat(plans)
        .containsExactly(
            NotePlan.of(60, 400, 64, null, 0, false),
            NotePlan.of(64, 230, 62, Phoneme.T, 400 / 1630.0, false),
            NotePlan.of(62, 1030, NotePlan.REST, Phoneme.S, 600 / 1630.0, false));
  }

  @Test
  void theSingerBreathesBeforeTheFirstPhraseAndThenOnlyWhenShortOfBreath() {
    String shortNote = "1000ms +60 500ms -60 ";

    assertThat(
            phrased("ma ma ma", shortNote + shortNote + "1000ms +60 4000ms -60").stream()
                .filter(timed -> timed.call() instanceof EnsembleCall.Inhale)
                .map(timed -> timed.frame() / 48))
        .containsExactly(590L, 3590L);
  }

  private static List<TimedCall> phrased(String lyric, String script) {
    Song song = TestSongs.song("Song", lyric);
    List<TimedCall> calls =
        SilentRun.of(song, PlayingScript.of(script), PlayingRules.DEFAULT).calls();
    List<TimedCall> planned =
        LookAheadPlanner.plan(song, calls, SoundDurations.INSTANT, step -> 1).calls();
    return new ScorePhrasing(song, planned, SoundDurations.INSTANT).phrased();
  }
}
