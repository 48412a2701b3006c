package sabia.perform;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import sabia.midi.Midi;
import sabia.midi.Score;
import sabia.perform.control.PlayingRules;
import sabia.perform.position.Repertoire;
import sabia.perform.voices.VoiceLineup;
import sabia.render.TimedSound;
import sabia.song.Song;
import sabia.song.Step;
import sabia.synth.calls.CallRecorder;
import sabia.synth.calls.EnsembleCall;
import sabia.synth.calls.TimedCall;
import sabia.voice.TestVoices;

/** When the next consonant is prepared, and when it is given up. */
class PlayingAheadTest {
  private static final PlayingRules ANTICIPATING =
      PlayingRules.DEFAULT.toBuilder().anticipate(true).build();

  /** Two words of four syllables, a note every 500 ms. */
  private static final Song SONG = song();

  @Test
  void aLiftInsideAWordPreparesAndGivesUpIfNoKeyComes() {
    assertThat(ahead(PlayingRules.DEFAULT, "+60 300ms -60 80ms +60 300ms -60 500ms"))
        .containsExactly("ta@300", "sa@680", "no@850");
  }

  @Test
  void aLiftAtTheEndOfAWordPreparesNothing() {
    assertThat(
            ahead(
                PlayingRules.DEFAULT,
                "+60 200ms +62 -60 200ms +60 -62 200ms +62 -60 200ms -62 500ms"))
        .isEmpty();
  }

  @Test
  void consonantsComeJustAheadOfAPlayerWhoIsOffTheWrittenTempo() {
    assertThat(ahead(ANTICIPATING, legato(700, 700, 700, 700, 700)))
        .containsExactly("la@2015", "ta@2715", "ba@3415");
    assertThat(ahead(PlayingRules.DEFAULT, legato(700, 700, 700, 700, 700))).isEmpty();
  }

  @Test
  void atAFermataTheVowelComesBackAndTheNextNoteIsNotAnticipated() {
    assertThat(ahead(ANTICIPATING, legato(500, 500, 2000, 500, 500)))
        .containsExactly("sa@915", "la@1415", "no@1610", "ba@3915");
  }

  @Test
  void playAlongAlwaysAnticipatesByTheClock() {
    assertThat(ahead(PlayingRules.DEFAULT, "status=250 " + legato(500, 500)))
        .containsExactly("ta@415", "sa@915");
  }

  @Test
  void aKeyUnderTheMelismaPedalTakesBackWhatWasPrepared() {
    assertThat(ahead(ANTICIPATING, legato(500) + " 450ms cc64=127 +70 100ms"))
        .containsExactly("sa@915", "no@950");
  }

  @Property(tries = 20, seed = "17")
  void twoPerformancesThatAgreeUpToAMomentSoundTheSameUpToIt(@ForAll long seed) {
    Random random = new Random(seed);
    List<Score.Event> played = new ArrayList<>();
    int lift = random.nextInt(3) * 60;
    for (int note = 0; note < 8; note++) {
      double start = 0.5 * note + 0.03 * random.nextDouble();
      played.add(new Score.Event(start, Midi.pack(Midi.NOTE_ON, 55 + note, 100)));
      played.add(
          new Score.Event(start + (520 - lift) / 1000.0, Midi.pack(Midi.NOTE_OFF, 55 + note, 0)));
    }
    double moment = 1 + 2 * random.nextDouble();
    float[] whole = sing(played);
    float[] cut = sing(played.stream().filter(event -> event.seconds() < moment).toList());

    assertThat(Arrays.mismatch(whole, cut)).isGreaterThanOrEqualTo((int) TimedCall.frameAt(moment));
  }

  private static float[] sing(List<Score.Event> events) {
    Instrument instrument =
        new Instrument(
            ANTICIPATING, Repertoire.of(List.of(SONG)), VoiceLineup.of(TestVoices.synthetic()));
    float[] left = new float[4 * 48_000];
    new TimedSound.Live(instrument, new Score(events, 4)).fill(0, left, new float[left.length]);
    return left;
  }

  /** Keys that far apart, each lifted after the next is down. The last is left down. */
  private static String legato(int... millis) {
    StringBuilder script = new StringBuilder("+60");
    for (int i = 0; i < millis.length; i++) {
      script.append(" %dms +%d -%d".formatted(millis[i], 61 + i, 60 + i));
    }
    return script.toString();
  }

  /** Each syllable that was prepared, and "no" where one was given up, with its millisecond. */
  private static List<String> ahead(PlayingRules rules, String script) {
    CallRecorder recorder = new CallRecorder();
    Performer performer = new Performer(recorder);
    performer.rules(rules);
    performer.repertoire(Repertoire.of(List.of(SONG)));
    Score score = PlayingScript.of(script + " 1ms cc1=0");
    for (Score.Event event : score.events()) {
      while (recorder.frame() < TimedCall.frameAt(event.seconds())) {
        recorder.pass(1);
        performer.advance(1);
      }
      performer.midi(event.message());
    }
    List<String> heard = new ArrayList<>();
    for (TimedCall timed : recorder.calls()) {
      if (timed.call() instanceof EnsembleCall.Prepare prepare) {
        heard.add(prepare.syllable() + "@" + timed.frame() / 48);
      } else if (timed.call() instanceof EnsembleCall.Cancel) {
        heard.add("no@" + timed.frame() / 48);
      }
    }
    return heard;
  }

  private static Song song() {
    Song apart =
        TestSongs.sungTo(
            TestSongs.song("Song", "ma ta sa la ta ba sa ma"),
            "0-500:60 500-1000:60 1000-1500:60 1500-2000:60 2000-2500:60 2500-3000:60 3000-3500:60 3500-4000:60");
    List<Step> steps = new ArrayList<>();
    for (Step step : apart.steps()) {
      steps.add(new Step(step.text(), step.sounds(), steps.size() % 4 == 0, false));
    }
    return new Song("Song", "pt-BR", null, 0, steps, apart.lines(), apart.melody(), List.of());
  }
}
