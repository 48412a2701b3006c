package sabia.perform;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import sabia.midi.Midi;
import sabia.perform.control.Action;
import sabia.perform.control.Binding;
import sabia.perform.control.KeyboardRules;
import sabia.perform.control.PlayingRules;
import sabia.perform.position.Repertoire;
import sabia.synth.Control;

/** The second of two songs is open, so that a program change to the first would show. */
class ChannelsTest {
  private static final String FOUR = "ma 60 . te 62 . li 64 . so 65 .";
  private static final String EIGHT = FOUR + " nu 67 . ba 65 . be 64 . bi 62 .";

  private final TestPlayer player = new TestPlayer("pa");

  @BeforeEach
  void openTheSecondSong() {
    player.performer.repertoire(
        Repertoire.of(
            List.of(
                TestSongs.song("First", "pa pe"),
                TestSongs.song("Second", "ma te li so / nu ba be bi / bo bu"))));
    player.performer.goTo(0, 1, 0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"drums-ch10", "arranger", "cc7-other-channel"})
  void anArrangersBandIsSilentAndItsVolumesAreItsOwn(String stream) {
    assertThat(play(stream)).isEqualTo(FOUR);
    assertThat(player.heard.controls.getOrDefault(Control.LEVEL, 1f)).isEqualTo(1);
  }

  @Test
  void aRhythmThatStartsBeforeThePlayerIsSilent() {
    String bar = "ch10 +36 +42 50ms -36 -42 200ms +70 50ms -70 75ms ch11 +36 100ms -36 ";
    assertThat(player.play(bar.repeat(8) + "ch1 +60 200ms -60 " + bar)).isEqualTo("ma 60 .");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ch11 +36 1ms ch10 +42 50ms -42 200ms ch11 -36 +38 ch12 +55 200ms",
        "ch11 +36 400ms -36 +38 400ms -38 +40 400ms -40 +41 100ms",
        "ch10 +70 30ms -70 100ms +36 30ms -36 100ms +70 30ms -70 100ms"
      })
  void aBandThatWasTakenForAPlayerGivesItsSyllablesBack(String introduction) {
    assertThat(player.play(introduction + " ch1 +60 200ms -60")).endsWith("! ma 60 .");
    assertThat(player.performer.sung()).isEqualTo(1);
  }

  @Test
  void aBandStaysSilentWhileThePlayerRestsAndWhenItStartsAgain() {
    player.play("+60 ch12 +55 200ms -55 ch1 -60");
    assertThat(player.play("ch11 +36 1900ms -36 100ms ".repeat(10))).isEmpty();
    assertThat(player.play("9000ms ch11 +36 1ms ch12 +55 900ms")).isEmpty();
  }

  @Test
  void beforeAnyKeyABandsVolumesAreNotTheSingers() {
    player.play("ch11 cc7=0 ch12 cc7=0");
    assertThat(player.heard.controls).containsEntry(Control.LEVEL, 1f);
  }

  @Test
  void aBandsNoteOffLiftsNoKeyOfThePlayers() {
    assertThat(player.play("+60 50ms ch10 +60 +60 50ms -60 -60 200ms")).isEqualTo("ma 60");
  }

  @Test
  void aKeyboardOnAnyOneChannelSingsAtOnceWithItsControllersAndPedal() {
    for (int channel = 1; channel <= 16; channel++) {
      TestPlayer alone = new TestPlayer("ma te");
      String on = "ch" + channel;
      assertThat(alone.play(on + " cc7=50")).isEmpty();
      assertThat(alone.heard.controls).containsEntry(Control.LEVEL, 0.25f);
      assertThat(alone.play(on + " +60")).isEqualTo("ma 60");
      assertThat(alone.play(on + " cc64=127 200ms -60 +48 200ms -48 cc64=0")).isEqualTo("~48 .");
      assertThat(alone.heard.slot).isEqualTo(channel - 1);
    }
  }

  @Test
  void aLowFirstKeyOnTheDrumChannelSingsOnceItHasOutlastedADrum() {
    assertThat(player.play("ch10 +48 +52 149ms")).isEmpty();
    assertThat(player.play("ch10 1ms")).isEqualTo("ma 48 52");
    assertThat(player.play("ch10 20ms -48 -52 80ms +50 50ms -50")).isEqualTo("-48 . te 50 .");
  }

  @Test
  void changingToAnyChannelChangesTheSinger() {
    for (int channel : new int[] {1, 2, 9, 10, 11, 16, 3, 12, 1}) {
      assertThat(player.play("ch" + channel + " +60 200ms -60 100ms")).endsWith(" 60 .");
      assertThat(player.heard.slot).isEqualTo(channel - 1);
    }
    assertThat(player.performer.sung()).isEqualTo(9);
  }

  @Test
  void aLegatoChangeToAHighChannelIsNoBandButAChordHeldOverTheKeysIs() {
    assertThat(player.play("+60 200ms ch12 +62 20ms ch1 -60 300ms ch12 -62"))
        .isEqualTo("ma 60 . te 62 .");
    assertThat(player.play("99ms +64 200ms ch13 +55 300ms ch1 -64 900ms")).isEqualTo("li 64 .");
  }

  @Test
  void padsDoNotUnseatAPlayerOnAHighChannel() {
    assertThat(player.play("ch12 +60 900ms ch10 +36 50ms -36 ch12 -60 +62 200ms -62"))
        .isEqualTo("ma 60 . te 62 .");
  }

  @Test
  void aLayerIsSungOnceInItsFirstChannelsVoice() {
    assertThat(play("layer-same")).isEqualTo(EIGHT);
    assertThat(player.heard.slot).isZero();
    assertThat(player.play("99ms +60 +64 ch2 +72 +76 cc7=0 pc1 200ms")).isEqualTo("bo 60 64");
    assertThat(player.heard.controls).doesNotContainKey(Control.LEVEL);
  }

  @Test
  void theSettingsSayWhichChannelsAndKeysSing() {
    fit(keyboard -> keyboard.withChannels(1));
    assertThat(play("split-left-chords")).isEqualTo(EIGHT);
    fit(keyboard -> keyboard.withKeys(60, 72));
    assertThat(player.play("+59 +73 99ms +72 99ms -59 -73 -72")).isEqualTo("bo 72 .");
    fit(keyboard -> keyboard.withChannels(0b11 << 9));
    assertThat(player.play("99ms +60 ch10 +36 ch11 +40")).isEqualTo("bu 36 40");
  }

  @Test
  void theInstrumentsOwnKeysAndFootswitchIgnoreWhatFitsAKeyboard() {
    fit(keyboard -> keyboard.withChannels(4).withKeys(70, 80).withPedalReversed(true));
    player.performer.midi(Midi.pack(Midi.NOTE_ON | 5, 60, 100) | Midi.BUILT_IN);
    player.performer.midi(Midi.pack(Midi.CONTROL_CHANGE, Midi.SUSTAIN, 127) | Midi.BUILT_IN);
    assertThat(player.play("ch6 99ms -60")).isEqualTo("ma 60");
    player.performer.midi(Midi.pack(Midi.CONTROL_CHANGE, Midi.SUSTAIN, 0) | Midi.BUILT_IN);
    assertThat(player.heard.isQuiet()).isTrue();
  }

  @Test
  void eachChannelKeepsItsOwnControllersAndPedal() {
    assertThat(play("cc121-other-channel")).isEqualTo("ma 60");
    assertThat(player.play("ch2 cc64=0 cc120=0 cc123=0 bend=0 cc7=50")).isEmpty();
    assertThat(player.heard.controls).doesNotContainKeys(Control.BEND, Control.LEVEL);
    player.play("ch2 +62");
    assertThat(player.heard.controls)
        .containsEntry(Control.BEND, -2f)
        .containsEntry(Control.LEVEL, 0.25f);
    player.play("99ms ch2 -62 ch1 +64");
    assertThat(player.heard.controls).containsEntry(Control.BEND, 0f);
  }

  @Test
  void aPedalLiftedAfterAChangeOfChannelIsUpOnTheOldOneToo() {
    player.play("cc64=127 +60 99ms -60 ch2 +62 99ms cc64=0 -62");
    assertThat(player.play("+64 99ms -64")).endsWith("64 .");
  }

  @Test
  void allNotesOffOnEveryChannelLiftsThePedalToo() {
    assertThat(player.play("ch3 cc64=127 +60 99ms")).isEqualTo("ma 60");
    for (int channel = 1; channel < 16; channel++) {
      assertThat(player.play("ch" + channel + " cc123=0")).isEmpty();
    }
    assertThat(player.play("ch16 cc123=0")).isEqualTo(".");
  }

  @Test
  void powerOnAndKitChangesLeaveTheSongAndThePlace() {
    player.performer.goTo(0, 1, 1);
    assertThat(play("pc-power-on")).isEqualTo("te 60 . li 62 .");
    assertThat(player.play("99ms") + play("pc-style-ch10"))
        .isEqualTo("so 60 . nu 62 . ba 64 . be 65 . bi 60 . bo 62 .");
  }

  @ParameterizedTest
  @CsvSource({
    "pc1 20ms ch2 pc1 20ms ch3 pc1 20ms ch4 pc1, ma",
    "cc121=0 pc1, ma",
    "ch10 pc1, ma",
    "ch11 pc1 ch12 pc1, ma",
    "ch9 cc0=127 pc1, ma",
    "+60 99ms -60 ch12 pc1, te",
    "pc1, pa",
    "pc1 ch2 pc2, pa",
    "ch12 pc1, pa",
    "+60 99ms -60 ch5 pc1, pa",
    "ch10 +60 200ms -60 pc1, pa"
  })
  void onlyAProgramChangeThatIsAChoiceOpensASong(String script, String next) {
    player.play(script + " 200ms");
    assertThat(player.tap(1)).isEqualTo(next);
  }

  @Test
  void padsMayActButABandMayNot() {
    player.with(rules -> rules.bindings(List.of(Binding.keys(36, 36, Action.NEXT_SYLLABLE))));
    player.play("+60 99ms ch10 +36 -36 99ms");
    assertThat(player.performer.step()).isEqualTo(2);
    player.play("ch10 +42 -42 99ms +36 -36");
    assertThat(player.performer.step()).isEqualTo(2);
  }

  @Test
  void aReversedPedalIsUpAtRestAndWhenItsKeyboardGoes() {
    fit(keyboard -> keyboard.withPedalReversed(true));
    assertThat(play("pedal-reversed")).isEqualTo(FOUR);
    assertThat(player.play("99ms cc64=0 +60 99ms -60")).isEqualTo("nu 60");
    player.performer.midi(Midi.pack(Midi.CONTROL_CHANGE, Midi.SUSTAIN, 0) | Midi.WITHDRAWN);
    assertThat(player.heard.isQuiet()).isTrue();
  }

  @Test
  void pianoPedallingRaisesAHintThatSustainAnswers() {
    player.play("+60 cc64=127 99ms -60 +62 99ms -62 +64 99ms -64 cc64=0 99ms");
    player.tap(2);
    assertThat(player.performer.pedalHoldsWords()).isFalse();
    player.play("99ms");
    play("piano-pedalling");
    assertThat(player.performer.pedalHoldsWords()).isTrue();

    player.with(rules -> rules.pedal(PlayingRules.Pedal.SUSTAIN));
    long before = player.performer.sung();
    play("piano-pedalling");
    assertThat(player.performer.sung() - before).isEqualTo(8);
    assertThat(player.performer.pedalHoldsWords()).isFalse();
  }

  @Test
  void aWiderChordWindowTakesKeysThatComeFurtherApart() {
    play("two-keys-40ms");
    assertThat(player.performer.sung()).isEqualTo(6);
    fit(keyboard -> keyboard.withChordMillis(50));
    play("two-keys-40ms");
    assertThat(player.performer.sung()).isEqualTo(6 + 3);
  }

  @ParameterizedTest
  @CsvSource({"LINEAR, 64, 64", "LIGHT, 64, 84", "HEAVY, 64, 42", "HEAVY, 1, 1", "FIXED, 9, 100"})
  void theVelocityCurveShapesTheTouch(KeyboardRules.VelocityCurve curve, int sent, int sung) {
    fit(keyboard -> keyboard.withVelocityCurve(curve));
    player.play("+60v" + sent);
    assertThat(player.heard.velocity).isEqualTo(sung);
  }

  private String play(String stream) {
    return player.play(KeyboardStreams.named(stream));
  }

  private void fit(UnaryOperator<KeyboardRules> change) {
    player.with(rules -> rules.keyboard(change.apply(KeyboardRules.DEFAULT)));
  }
}
