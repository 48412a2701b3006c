package sabia.perform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import sabia.perform.control.Action;
import sabia.perform.control.KeyboardRules;
import sabia.synth.Control;

class MpeTest {
  private static final String ZONE = "cc101=0 cc100=6 cc6=";
  private static final String FIVE_NOTES = "0-200:60 200-400:60 400-600:60 600-800:60 800-1000:60";

  private final TestPlayer player =
      new TestPlayer(TestSongs.sungTo(TestSongs.song("Song", "ma te li so nu"), FIVE_NOTES));

  @Test
  void rotatingChannelsAreOneVoice() {
    assertThat(player.play(KeyboardStreams.named("mpe-rotate")))
        .isEqualTo("ma 60 . te 62 . li 64 . so 65 . nu 67 .");
    assertThat(player.heard.slot).isZero();
    assertThat(player.play("ch9 +60 ch10 +36 ch16 +64")).isEqualTo("ma 60 36 64");
  }

  @Test
  void aSlideMovesItsNoteOverFortyEightSemitones() {
    player.play(KeyboardStreams.named("mpe-slide"));
    assertThat(own(0, Control.BEND)).isCloseTo(2, within(0.01f));
  }

  @Test
  void eachNoteOfAChordHasItsOwnBendPressureAndTimbre() {
    player.play(ZONE + "15 ch2 cc74=0 +60 ch3 +64 99ms bend=0 touch=127 ch1 bend=16383");

    assertThat(player.heard.own.get(0)).containsOnlyKeys(Control.TRACT).containsValue(-1f);
    assertThat(player.heard.own.get(1))
        .containsOnlyKeys(Control.BEND, Control.LEVEL, Control.VIBRATO)
        .containsEntry(Control.BEND, -48f)
        .containsEntry(Control.LEVEL, 1.5f)
        .containsEntry(Control.VIBRATO, 1f);
    assertThat(player.heard.controls).containsEntry(Control.BEND, 2f);
  }

  @Test
  void oneMembersBendRangeIsThatOfAll() {
    player.play(ZONE + "15 ch5 cc101=0 cc100=0 cc6=96 ch2 bend=0 +60");
    assertThat(own(0, Control.BEND)).isEqualTo(-96);
  }

  @Test
  void legatoTakesTheNewKeysBendAndATrillGoesBackToTheOld() {
    player.play(ZONE + "15 ch2 +60 bend=4096 99ms ch3 +62 99ms ch2 bend=0");
    assertThat(own(0, Control.BEND)).isZero();
    assertThat(player.play("ch3 -62 99ms")).isEqualTo("~60");
    assertThat(own(0, Control.BEND)).isEqualTo(-48);
  }

  @Test
  void theManagersPedalHoldsANoteWhichThenNoLongerFollowsItsChannel() {
    assertThat(player.play(ZONE + "15 cc64=127 ch2 +60 bend=4096 99ms -60 bend=8192 cc64=0"))
        .isEqualTo("ma 60");
    assertThat(own(0, Control.BEND)).isEqualTo(-24);
    assertThat(player.play("cc64=0")).isEqualTo(".");
  }

  @Test
  void theUpperZoneHasChannelSixteensVoiceAndTakesChannelsFromTheLower() {
    player.play(ZONE + "15 ch16 " + ZONE + "3 ch13 +60 99ms -60");
    assertThat(player.heard.slot).isEqualTo(15);
    player.play("ch12 +60 99ms -60");
    assertThat(player.heard.slot).isZero();
  }

  @Test
  void endingAZoneEndsItsNotesAndGivesEachChannelItsVoiceBack() {
    assertThat(player.play(ZONE + "15 ch2 +60 bend=0 99ms ch1 " + ZONE + "0")).isEqualTo("ma 60 .");
    player.play("ch2 +60");
    assertThat(player.heard.slot).isEqualTo(1);
    assertThat(own(0, Control.BEND)).isZero();
  }

  @Test
  void aZoneSingsIfTheSettingsNameAnyOfItsChannels() {
    player.with(rules -> rules.keyboard(KeyboardRules.DEFAULT.withChannels(1 << 2)));
    assertThat(player.play(ZONE + "4 ch5 +60 ch6 +64")).isEqualTo("ma 60");
  }

  @Test
  void aMelodyThatSingsItselfHasNoneOfTheLastNotesBend() {
    player.play(ZONE + "15 ch2 +60 bend=0 99ms -60");
    assertThat(player.act(Action.AUTO_SING).play("99ms")).contains("ma 60");
    assertThat(own(0, Control.BEND)).isZero();
  }

  private float own(int singer, Control control) {
    return player.heard.own.get(singer).get(control);
  }
}
