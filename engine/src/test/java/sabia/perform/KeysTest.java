package sabia.perform;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import sabia.perform.control.Action;
import sabia.perform.position.Repertoire;

class KeysTest {
  private final TestPlayer player = new TestPlayer("ma te li / so nu");

  @Test
  void eachKeySingsTheNextSyllableUntilItLifts() {
    assertThat(player.play("+60 200ms")).isEqualTo("ma 60");
    assertThat(player.play("-60 100ms +62 200ms +62v0")).isEqualTo(". te 62 .");
  }

  @Test
  void velocityAndChannelReachTheSingers() {
    player.play("ch3 +60v41");
    assertThat(player.heard.velocity).isEqualTo(41);
    assertThat(player.heard.slot).isEqualTo(2);
  }

  @Test
  void keysWithinThirtyMillisecondsShareASyllableAndTheFirstDoesNotWait() {
    assertThat(player.play("+60")).isEqualTo("ma 60");
    assertThat(player.play("10ms +64 20ms +67 200ms -64 5ms -60 -67")).isEqualTo("64 67 -64 -60 .");
    assertThat(player.play("+60 31ms +64")).isEqualTo("te 60 li ~64");
  }

  @Test
  void aRolledChordIsOneSyllableButAGlissandoIsNot() {
    assertThat(player.play("+60 25ms +64 25ms +67 25ms +72")).isEqualTo("ma 60 64 67 72");
    assertThat(player.play("25ms +76")).isEqualTo("te 76");
  }

  @Test
  void aNinthKeyTakesTheOldestSinger() {
    player.play("+60 1ms +61 +62 +63 +64 +65 +66 +67 +68");
    assertThat(player.heard.pitches()).containsExactly(61, 62, 63, 64, 65, 66, 67, 68);
  }

  @Test
  void overlappingKeysGlideToTheNextSyllableWithNoGap() {
    assertThat(player.play("+60 200ms +62 40ms -60 200ms -62")).isEqualTo("ma 60 te ~62 .");
  }

  @Test
  void liftingTheNewerKeyGoesBackToTheOlderOnTheSameVowel() {
    assertThat(player.play("+60 200ms +62 200ms -62 100ms -60")).isEqualTo("ma 60 te ~62 ~60 .");
  }

  @Test
  void twoKeysLiftedAlmostTogetherDoNotHiccup() {
    assertThat(player.play("+60 200ms +62 200ms -62 15ms -60 100ms")).isEqualTo("ma 60 te ~62 .");
  }

  @Test
  void aMelodyMovesOverAHeldChord() {
    assertThat(player.play("+48 +55 200ms +64 200ms +65 20ms -64 200ms -65"))
        .isEqualTo("ma 48 55 te 64 li ~65 -65");
    assertThat(player.heard.pitches()).containsExactly(48, 55);
  }

  @Test
  void aBassThatIsLeftOfAChordGoesOnUnderTheNextNote() {
    assertThat(player.play("+48 +64 200ms -64 +65")).isEqualTo("ma 48 64 -64 te 65");
  }

  @Test
  void monoSingsTheTopOfAChordInAnyOrder() {
    player.with(rules -> rules.mono(true));
    assertThat(player.play("+64 +60 +67 200ms -60 -64 -67")).isEqualTo("ma 64 ~67 .");
    assertThat(player.play("100ms +60 +64 200ms +55")).isEqualTo("te 60 ~64 li ~55");
  }

  @Test
  void aBouncingOrBrushedKeyDoesNotUseUpASyllable() {
    assertThat(player.play("+60 3ms -60 3ms +60 200ms -60")).isEqualTo("ma 60 . ma 60 .");
    assertThat(player.play("100ms +61 10ms -61 10ms +62")).isEqualTo("te 61 . te 62");
  }

  @Test
  void aKeyLayeredOnTwoChannelsIsOneSinger() {
    assertThat(player.play("+60 ch2 +60 200ms ch1 -60 ch2 -60")).isEqualTo("ma 60 .");
  }

  @Test
  void theSameKeyStruckTwiceNeedsOneNoteOff() {
    assertThat(player.play("+60 200ms +60 200ms -60")).isEqualTo("ma 60 te ~60 .");
  }

  @Test
  void aNoteOffOnAnotherChannelEndsTheNote() {
    assertThat(player.play("+60 200ms ch2 -60")).isEqualTo("ma 60 .");
  }

  @Test
  void aHoldMovesThePitchAndLeavesTheCodaForLast() {
    TestPlayer held = new TestPlayer("mas _ _ te _");
    assertThat(held.play("+60 200ms +62 -60 200ms +64 -62 200ms -64"))
        .isEqualTo("ma 60 ~62 _as ~64 .");
    assertThat(held.play("+60 200ms -60 50ms +62 200ms -62")).isEqualTo("te 60 . e 62 .");
  }

  @Test
  void transpositionsAddUpAndAHeldKeyKeepsItsPitch() {
    player.performer.repertoire(
        Repertoire.of(List.of(TestSongs.asking(TestSongs.song("Song", "ma te"), null, 2))));
    player.with(rules -> rules.transpose(-12));
    assertThat(player.play("+60 200ms")).isEqualTo("ma 50");
    player.with(rules -> rules.transpose(48));
    assertThat(player.play("+125 200ms -125 100ms -60")).isEqualTo("te ~127 ~50 .");
  }

  @Test
  void anUnpluggedKeyboardLeavesNoNoteAndNoPedalDown() {
    player.play("cc64=127 +60 +64 200ms");
    player.performer.releaseAll();
    assertThat(player.play("+62 200ms -62")).isEqualTo(". te 62 .");
  }

  @Test
  void withNoSongTheKeysSingAVowel() {
    player.performer.repertoire(Repertoire.EMPTY);
    player.act(Action.values()).heard.take();
    assertThat(player.play("+60 200ms -60")).isEqualTo("vowel 60 .");
  }
}
