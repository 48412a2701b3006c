package sabia.perform;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import sabia.perform.control.Action;
import sabia.perform.control.PlayingRules.Mode;
import sabia.perform.position.Repertoire;
import sabia.perform.transport.Playback;
import sabia.song.Song;

class PlayAlongTest {
  private static final String START = "status=250 ";
  private static final String CONTINUE = "status=251 ";
  private static final String STOP = "status=252 ";
  private static final Song SONG =
      TestSongs.sungTo(
          TestSongs.song("Song", "ma te li / sos _ nu"),
          "1000-1500:60 1500-2000:62 2000-2500:64 5000-5500:65 5500-6000:67 6000-6500:69");

  private final TestPlayer player = new TestPlayer(SONG);

  @Test
  void aMissedNoteTakesItsSyllableWithIt() {
    assertThat(player.play(START + "1000ms +60 400ms -60 600ms +64 400ms -64"))
        .isEqualTo("ma 60 . li 64 .");
  }

  @Test
  void aWrongNoteIsMendedOnTheSameSyllable() {
    assertThat(player.play(START + "1000ms +61 100ms +60 -61 400ms +62 -60 100ms -62 50ms +62"))
        .isEqualTo("ma 61 ~60 te ~62 . te 62");
  }

  @Test
  void aKeyMayBeEarlyOrLateByHalfANote() {
    assertThat(player.play(START + "1240ms +60 5ms -60 40ms +62 5ms -62"))
        .isEqualTo("ma 60 . te 62 .");
  }

  @Test
  void theWordsMoveOnWithNoKeysAndShowWhatFollowsARest() {
    player.play(START + "2600ms");
    assertThat(player.performer.step()).isEqualTo(3);
    player.play("5000ms");
    assertThat(player.performer.transport().state()).isEqualTo(Playback.State.STOPPED);
    assertThat(player.tap(3)).isEqualTo("ma te li");
  }

  @Test
  void aHoldThatIsNotPlayedStillGivesItsCoda() {
    assertThat(player.play(START + "5000ms +65 1000ms +69")).isEqualTo("so 65 _os nu ~69");
  }

  @Test
  void stopFreesTheWordsAndContinueTakesThemBack() {
    player.play(START + "1500ms " + STOP + "9000ms");
    assertThat(player.tap(2)).isEqualTo("te li");
    assertThat(player.play(CONTINUE + "100ms +62")).isEqualTo("te 62");
  }

  @Test
  void whileTheClockRunsOnlyRestartMovesThePlace() {
    player.act(Action.PLAY_ALONG).play("1500ms");
    player.act(Action.NEXT_LINE, Action.PREVIOUS_SYLLABLE).performer.goTo(0, 0, 5);
    assertThat(player.performer.step()).isEqualTo(1);
    assertThat(player.act(Action.RESTART).play("2000ms +64")).isEqualTo("li 64");
  }

  @Test
  void startIsIgnoredIfSwitchedOffOrIfThereIsNothingToPlay() {
    assertThat(player.with(rules -> rules.midiStart(false)).play(START + "2000ms +60"))
        .isEqualTo("ma 60");
    TestPlayer plain = new TestPlayer("ma te");
    plain.tap(1);
    assertThat(plain.play(START + "2000ms +60")).isEqualTo("te 60");
  }

  @Test
  void inOneKeyModeAnyKeySingsTheWrittenNoteOnce() {
    player.with(rules -> rules.mode(Mode.ONE_KEY).transpose(-12));
    assertThat(player.play("+30 +31 200ms +90 200ms -90 100ms -30 -31 cc64=127 +30 200ms +30"))
        .isEqualTo("ma 48 te ~50 . li 52 so ~53");
  }

  @Test
  void oneKeyModeFollowsTheClockAndWithNoMelodySingsTheKeys() {
    assertThat(player.with(rules -> rules.mode(Mode.ONE_KEY)).play(START + "2000ms +30"))
        .isEqualTo("li 64");
    assertThat(new TestPlayer("ma").with(rules -> rules.mode(Mode.ONE_KEY)).play("+50 +54"))
        .isEqualTo("ma 50 54");
  }

  @Test
  void autoSingSingsTheWholeMelodyWhateverTheKeysDo() {
    assertThat(player.act(Action.AUTO_SING).play("1200ms +40 100ms -40 9000ms"))
        .isEqualTo("ma 60 te ~62 li ~64 . so 65 _os ~67 nu ~69 .");
    assertThat(player.performer.sung()).isEqualTo(6);
    assertThat(player.performer.step()).isZero();
  }

  @Test
  void autoSingAndTheKeysTakeOverFromEachOtherInMidSong() {
    assertThat(player.act(Action.AUTO_SING).play("1400ms")).isEqualTo("ma 60");
    assertThat(player.act(Action.PLAY_ALONG).play("100ms +50 100ms")).isEqualTo(". te 50");
    assertThat(player.act(Action.AUTO_SING).play("500ms")).isEqualTo(". li 64");
    assertThat(player.act(Action.AUTO_SING).play("9000ms")).isEqualTo(".");
  }

  @Property(tries = 300, seed = "19")
  void anyPlayingAgainstTheClockMakesSenseAndEndsInSilence(@ForAll long seed) {
    Random random = new Random(seed);
    TestPlayer careless = new TestPlayer(SONG);
    Song edited = TestSongs.sungTo(TestSongs.song("Song", "mas _"), "0-10:60 10-9000:62");
    List<Song> versions = List.of(SONG, edited, TestSongs.song("Song", "ba be"));
    for (int part = 0; part < 12; part++) {
      careless.performer.rules(PlayingScript.randomRules(random));
      careless.act(random.nextBoolean() ? Action.AUTO_SING : Action.PLAY_ALONG);
      careless.performer.loop(random.nextInt(8) - 1, random.nextInt(8));
      if (random.nextBoolean()) {
        careless.performer.playFrom(random.nextInt(9) - 1, Playback.State.values()[1 + part % 2]);
      }
      careless.play(PlayingScript.random(random.nextLong(), 30));
      careless.performer.midi(0xFA + random.nextInt(12));
      careless.performer.repertoire(Repertoire.of(List.of(versions.get(random.nextInt(3)))));
    }
    careless.performer.loop(0, 0);
    careless.performer.releaseAll();
    careless.play("20000ms");

    assertThat(careless.heard.isQuiet()).isTrue();
    assertThat(careless.performer.transport().state()).isEqualTo(Playback.State.STOPPED);
  }
}
