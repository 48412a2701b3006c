package sabia.perform;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import sabia.perform.control.Action;
import sabia.perform.control.Binding;
import sabia.perform.control.PlayingRules.Mode;
import sabia.perform.control.PlayingRules.Pedal;
import sabia.synth.Control;

class PedalAndModesTest {
  private final TestPlayer player = new TestPlayer("ma te li / so nu");

  @Test
  void thePedalHoldsTheSyllableWhileNewKeysMoveItsPitch() {
    assertThat(player.play("+60 100ms cc64=127 -60 100ms +62 100ms -62 +64 100ms -64 100ms"))
        .isEqualTo("ma 60 ~62 ~64");
    assertThat(player.play("cc64=0 +65")).isEqualTo(". te 65");
  }

  @Test
  void theFirstKeyUnderThePedalTakesANewSyllable() {
    assertThat(player.play("cc64=127 +60 100ms -60 +62 100ms cc64=0 100ms +64"))
        .isEqualTo("ma 60 ~62 te ~64");
  }

  @Test
  void aPedalledChordGlidesToTheNextByTheNearestWay() {
    player.play("cc64=127 +60 +64 +67 200ms -60 -64 -67");
    assertThat(player.play("+69 10ms +59 100ms")).isEqualTo("~69 ~59 -64");
    assertThat(player.heard.pitches()).containsExactly(59, 69);
  }

  @Test
  void aPedalledMelismaUsesUpWrittenHoldsAndNothingMore() {
    TestPlayer held = new TestPlayer("ma _ te");
    assertThat(held.play("cc64=127 +60 99ms -60 +62 99ms -62 +64 99ms -64 cc64=0 +65"))
        .isEqualTo("ma 60 ~62 ~64 . te 65");
  }

  @Test
  void plainSustainHoldsTheKeysAndGoesOnThroughTheLyric() {
    player.with(rules -> rules.pedal(Pedal.SUSTAIN));
    assertThat(player.play("cc64=127 +60 100ms -60 +64 100ms -64 +67 100ms"))
        .isEqualTo("ma 60 te 64 li 67");
    assertThat(player.play("cc64=0 -67")).isEqualTo("-60 -64 .");
  }

  @Test
  void allNotesOffRespectsThePedalAndAllSoundOffDoesNot() {
    assertThat(player.play("+60 100ms cc123=0")).isEqualTo("ma 60 .");
    assertThat(player.play("cc64=127 +62 100ms -62 cc123=0 500ms")).isEqualTo("te 62");
    assertThat(player.play("cc120=0")).isEqualTo("!");
  }

  @Test
  void resettingTheControllersLiftsThePedal() {
    assertThat(player.play("cc64=127 +60 100ms -60 cc121=0")).isEqualTo("ma 60 .");
  }

  @Test
  void aPedalThatBecomesAnActionIsLifted() {
    player.play("cc64=127 +60 100ms -60");
    player.with(rules -> rules.bindings(List.of(Binding.controller(64, Action.RESTART))));
    assertThat(player.heard.take()).isEqualTo(".");
  }

  @Test
  void phraseModeSingsTheLineInTempoAndHoldsItsLastSyllable() {
    player.with(rules -> rules.mode(Mode.PHRASE).phraseTempo(300));
    assertThat(player.play("+60 199ms")).isEqualTo("ma 60");
    assertThat(player.play("1ms")).isEqualTo("te");
    assertThat(player.play("100ms +62 -60 2000ms")).isEqualTo("~62 li");
    assertThat(player.play("+64 -62 200ms -64 1000ms")).isEqualTo("so ~64 nu .");
  }

  @Test
  void phraseModeGoesOnFromWhereTheKeysWereLifted() {
    player.with(rules -> rules.mode(Mode.PHRASE).phraseTempo(300));
    assertThat(player.play("+60 100ms -60 1000ms +62 200ms")).isEqualTo("ma 60 . te 62 li");
  }

  @Test
  void thePedalPausesAPhrase() {
    player.with(rules -> rules.mode(Mode.PHRASE).phraseTempo(300));
    assertThat(player.play("+60 cc64=127 1000ms")).isEqualTo("ma 60");
    assertThat(player.play("cc64=0 200ms")).isEqualTo("te");
  }

  @Test
  void vowelModeLeavesTheLyricAloneAndGivesTheWheelToTheVowel() {
    player.with(rules -> rules.mode(Mode.VOWEL));
    assertThat(player.play("+60 100ms +62 cc1=127")).isEqualTo("vowel 60 ~62");
    assertThat(player.heard.controls)
        .containsEntry(Control.VOWEL, 1f)
        .containsEntry(Control.VIBRATO, 0f);
    player.with(rules -> rules.mode(Mode.SYLLABLE));
    assertThat(player.play("+64")).isEqualTo(". ma 64");
  }
}
