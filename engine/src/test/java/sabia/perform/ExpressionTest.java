package sabia.perform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import sabia.SabiaException;
import sabia.perform.control.Action;
import sabia.perform.control.Binding;
import sabia.style.Style;
import sabia.style.StylePreset;
import sabia.synth.Control;

class ExpressionTest {
  private final TestPlayer player = new TestPlayer("ma te li / so nu");

  private float after(String script, Control control) {
    player.play(script);
    return player.heard.controls.get(control);
  }

  private float paceAfter(String script) {
    player.play(script);
    return player.heard.paces.get(player.heard.paces.size() - 1);
  }

  @Test
  void theBendWheelReachesTwoSemitonesEachWay() {
    assertThat(after("bend=16383", Control.BEND)).isEqualTo(2);
    assertThat(after("bend=0", Control.BEND)).isEqualTo(-2);
    assertThat(after("bend=8192", Control.BEND)).isEqualTo(0);
  }

  @Test
  void onlyItsOwnParameterNumberSetsTheBendRange() {
    assertThat(after("bend=0 cc6=12", Control.BEND)).isEqualTo(-2);
    assertThat(after("cc101=0 cc100=0 cc6=12 cc38=50", Control.BEND)).isEqualTo(-12.5f);
    assertThat(after("cc99=0 cc98=0 cc6=3 cc101=0 cc100=1 cc6=4", Control.BEND)).isEqualTo(-12.5f);
  }

  @Test
  void theGreaterOfWheelAndPressureIsTheVibrato() {
    assertThat(after("cc1=127 touch=10", Control.VIBRATO)).isEqualTo(1);
    assertThat(after("cc1=0 touch=0", Control.VIBRATO)).isEqualTo(0);
    assertThat(after("touch=127", Control.VIBRATO)).isEqualTo(1);
  }

  @Test
  void breathVolumeAndExpressionMultiply() {
    assertThat(after("cc7=100", Control.LEVEL)).isEqualTo(1);
    assertThat(after("cc7=50", Control.LEVEL)).isEqualTo(0.25f);
    assertThat(after("cc11=64 cc2=64", Control.LEVEL)).isCloseTo(0.0161f, within(1e-4f));
    player.with(rules -> rules.volume(2));
    assertThat(after("cc121=0", Control.LEVEL)).isEqualTo(0.5f);
  }

  @Test
  void knobsSetGlideTractAndBreathiness() {
    assertThat(after("cc5=127", Control.GLIDE_MILLIS)).isEqualTo(1000);
    assertThat(after("cc91=127", Control.REVERB)).isEqualTo(1);
    assertThat(after("cc74=0", Control.TRACT)).isEqualTo(-1);
    assertThat(after("cc74=64", Control.TRACT)).isEqualTo(0);
    assertThat(after("cc71=64", Control.BREATH)).isEqualTo(0);
    assertThat(after("cc71=127", Control.BREATH)).isEqualTo(1);
  }

  @Test
  void panicUndoesEveryControllerAndKeepsThePlace() {
    player.play("+60 cc7=0 cc2=0 bend=0 cc74=0 cc64=127");
    player.act(Action.PANIC);
    assertThat(player.heard.controls)
        .containsEntry(Control.LEVEL, 1f)
        .containsEntry(Control.BEND, 0f)
        .containsEntry(Control.TRACT, 0f);
    assertThat(player.play("+62 100ms -62")).isEqualTo("! te 62 .");
  }

  @Test
  void aNewStyleDoesNotStopTheNote() {
    player.play("+60");
    player.with(rules -> rules.style(Style.of(StylePreset.CHOIR)));
    assertThat(player.heard.style).isEqualTo(Style.of(StylePreset.CHOIR));
    assertThat(player.heard.pitches()).containsExactly(60);
  }

  @Test
  void aSyllableGivesWayToTheNextKeyAtItsShortestButIsSqueezedOnlyInARun() {
    assertThat(paceAfter("+60 300ms +62")).isEqualTo(0.5f);
    assertThat(player.heard.lastClosingPace).isZero();

    float run = paceAfter("100ms +60 100ms +62 100ms +60");
    assertThat(player.heard.lastClosingPace).isNegative().isBetween(run - 0.02f, run);
  }

  @Test
  void dictionSetsThePaceAndTouchShadesIt() {
    assertThat(paceAfter("+60 300ms +60")).isEqualTo(0.5f);
    assertThat(paceAfter("300ms +60v127")).isBetween(0.3f, 0.45f);
    assertThat(paceAfter("300ms +60v40")).isBetween(0.6f, 0.9f);
    player.with(rules -> rules.diction(1));
    assertThat(paceAfter("300ms +60v127")).isEqualTo(1);
    player.with(rules -> rules.diction(0));
    assertThat(paceAfter("300ms +60v40")).isEqualTo(0);
  }

  @Test
  void aRunSqueezesTheConsonantsUntilTheFirstSlowNote() {
    assertThat(paceAfter("+60 100ms ".repeat(3))).isCloseTo(-0.3f, within(1e-6f));
    assertThat(paceAfter("200ms +60")).isEqualTo(0.5f);
  }

  @Test
  void aSettingOutOfRangeIsNamed() {
    assertThatThrownBy(() -> player.with(rules -> rules.diction(1.5)))
        .isInstanceOf(SabiaException.class)
        .hasMessage("The diction must be from 0 to 1, not 1.5.");
    assertThatThrownBy(() -> player.with(rules -> rules.volume(Double.NaN)))
        .hasMessageContaining("volume");
    assertThatThrownBy(() -> Binding.controller(123, Action.PANIC))
        .hasMessageContaining("0 to 119");
  }
}
