package sabia.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import sabia.midi.Score;
import sabia.perform.PlayingScript;
import sabia.perform.TestSongs;
import sabia.perform.TranscribingEnsemble;
import sabia.perform.control.PlayingRules;
import sabia.perform.timing.SoundDurations;
import sabia.phonetics.Syllable;
import sabia.song.Song;
import sabia.synth.Synthesizer;
import sabia.synth.calls.CallTimeline;
import sabia.synth.calls.EnsembleCall;

class LookAheadPlannerTest {
  private static final int MILLI = 48;

  /** Every consonant lasts 50 ms at least, and 100 ms ordinarily. */
  private static final SoundDurations.Measure LENGTHS =
      new SoundDurations.Measure() {
        @Override
        public int toVowel(int slot, Syllable held, Syllable next, float pace) {
          return frames(next.onset().size() + (held == null ? 0 : held.coda().size()), pace);
        }

        @Override
        public int toClose(int slot, Syllable held, float pace) {
          return frames(held.coda().size(), pace);
        }
      };

  private static int frames(int consonants, float pace) {
    return Math.round(consonants * 50 * MILLI * (1 + pace));
  }

  private static LookAheadPlanner.Result plan(String lyric, Score score, PlayingRules rules) {
    Song song = TestSongs.song("Song", lyric);
    return LookAheadPlanner.plan(
        song, SilentRun.of(song, score, rules).calls(), new SoundDurations(LENGTHS), step -> 1);
  }

  /** The plan's transcript, with the millisecond of each part. */
  private static String sung(String lyric, String script) {
    TranscribingEnsemble heard = new TranscribingEnsemble();
    CallTimeline.Playhead playhead =
        new CallTimeline(plan(lyric, PlayingScript.of(script), PlayingRules.DEFAULT).calls())
            .playOn(heard);
    List<String> parts = new ArrayList<>();
    for (long frame = 0; frame != Long.MAX_VALUE; ) {
      long millis = Math.round((double) frame / MILLI);
      frame = playhead.playTo(frame);
      String words = heard.take();
      if (!words.isEmpty()) {
        parts.add(millis + ": " + words);
      }
    }
    return String.join(", ", parts);
  }

  @Property(tries = 300, seed = "7")
  void anyScoreGivesAPlanThatMakesSenseAndEndsInSilence(@ForAll long seed) {
    TranscribingEnsemble heard = new TranscribingEnsemble();
    PlayingRules rules = PlayingScript.randomRules(new Random(seed));
    new CallTimeline(
            plan("mas _ _ te / plis a _ / nu", PlayingScript.random(seed, 150), rules).calls())
        .playOn(heard)
        .playTo(Long.MAX_VALUE);
    assertThat(heard.isQuiet()).isTrue();
  }

  @Test
  void abuttingNotesAreJoinedWithCodaAndOnsetAheadOfTheBeat() {
    assertThat(sung("mas te", "500ms +60 500ms -60 +62 500ms -62"))
        .isEqualTo("400: mas 60, 800: te, 940: ~62, 1500: .");
  }

  @Test
  void aGapTooShortForTheConsonantsIsJoinedAndARealRestIsKept() {
    assertThat(sung("mas te", "500ms +60 400ms -60 100ms +62 500ms -62"))
        .isEqualTo("400: mas 60, 800: te, 940: ~62, 1500: .");
    assertThat(sung("mas te", "500ms +60 250ms -60 250ms +62 500ms -62"))
        .isEqualTo("400: mas 60, 650: ., 900: te 62, 1500: .");
  }

  @Test
  void aLastCodaEndsWithItsNoteUnlessTheVowelNeedsTheTime() {
    assertThat(sung("mas", "500ms +60 +64 500ms -60 -64")).isEqualTo("400: mas 60 64, 900: .");
    assertThat(sung("mas", "500ms +60 150ms -60")).isEqualTo("400: mas 60, 610: .");
  }

  @Test
  void aShortNoteSharesItsTimeByTheBurcasRule() {
    // The minima take 140 ms and the ordinary lengths 310 ms, so 225 ms is half way.
    assertThat(sung("mas te", "500ms +60 225ms -60 +62 500ms -62"))
        .isEqualTo("400: mas 60, 575: te, 665: ~62, 1225: .");
  }

  @Test
  void aNoteBelowTheMinimaIsSqueezedAndReported() {
    LookAheadPlanner.Result result =
        plan("mas te", PlayingScript.of("500ms +60 70ms -60 +62 500ms"), PlayingRules.DEFAULT);
    assertThat(result.squeezed()).hasSize(1);
    assertThat(((EnsembleCall.Begin) result.squeezed().get(0).call()).pace())
        .isCloseTo(-0.5f, within(0.01f));
  }

  @Test
  void aNoteAtTheVeryStartKeepsItsConsonant() {
    assertThat(sung("ma te", "+60 500ms -60 +62 500ms"))
        .isEqualTo("0: ma 60, 400: te, 440: ~62, 1000: .");
  }

  @Test
  void aWholeChordMovesTogetherAndSpareSingersLeaveWithTheOldSyllable() {
    assertThat(sung("ma te", "500ms +60 10ms +64 +67 490ms -60 -64 -67 +62 20ms +65 480ms -62 -65"))
        .isEqualTo("400: ma 60 64 67, 900: te, 940: ~62 ~65 -67, 1500: .");
  }

  @Test
  void aHoldChangesPitchOnItsBeatInOneSyllable() {
    assertThat(sung("mas _ _ te", "500ms +60 300ms -60 +62 300ms -62 +64 400ms -64 +65 300ms"))
        .isEqualTo("400: mas 60, 800: ~62, 1100: ~64, 1300: te, 1440: ~65, 1800: .");
  }

  @Test
  void playingAPlanAllocatesNothing() {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    CallTimeline timeline =
        new CallTimeline(
            plan("mas _ te", PlayingScript.random(1, 300), PlayingRules.DEFAULT).calls());
    Synthesizer synthesizer = new Synthesizer();
    long allocated = -1;
    for (int run = 0; run < 5 && allocated != 0; run++) {
      CallTimeline.Playhead playhead = timeline.playOn(synthesizer);
      long before = threads.getCurrentThreadAllocatedBytes();
      playhead.playTo(Long.MAX_VALUE);
      allocated = threads.getCurrentThreadAllocatedBytes() - before;
    }
    assertThat(allocated).isZero();
  }
}
