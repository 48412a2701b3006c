package sabia.perform;

import static org.assertj.core.api.Assertions.assertThat;
import static sabia.perform.TestSongs.song;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import sabia.perform.control.Action;
import sabia.perform.control.Binding;
import sabia.perform.control.PlayingRules.Ending;
import sabia.perform.position.Repertoire;
import sabia.perform.position.Repertoire.ProgramBank;
import sabia.song.Song;

class PlaceTest {
  private static final Song FIRST = song("First", "ma te li / so nu");
  private static final Song SECOND = song("Second", "pa pe pi");
  private static final Song THIRD = song("Third", "ka ke");

  private final TestPlayer player = new TestPlayer("ma te li / so nu");

  private void load(Song... songs) {
    player.performer.repertoire(Repertoire.of(List.of(songs)));
  }

  @Test
  void theSongWrapsOrStopsAtItsEnd() {
    assertThat(player.tap(6)).isEqualTo("ma te li so nu ma");
    player.with(rules -> rules.ending(Ending.STOP));
    assertThat(player.tap(6)).isEqualTo("te li so nu");
    assertThat(player.act(Action.PREVIOUS_SYLLABLE).tap(2)).isEqualTo("nu");
    assertThat(player.act(Action.RESTART).tap(1)).isEqualTo("ma");
  }

  @Test
  void syllableActionsStepEitherWayButNotBackPastTheStart() {
    assertThat(player.act(Action.PREVIOUS_SYLLABLE).tap(2)).isEqualTo("ma te");
    assertThat(player.act(Action.PREVIOUS_SYLLABLE).tap(1)).isEqualTo("te");
    assertThat(player.act(Action.NEXT_SYLLABLE).tap(1)).isEqualTo("so");
  }

  @Test
  void previousLineGoesToTheStartOfTheLineAndThenFurther() {
    player.tap(4);
    assertThat(player.act(Action.PREVIOUS_LINE).tap(1)).isEqualTo("so");
    assertThat(player.act(Action.PREVIOUS_LINE, Action.PREVIOUS_LINE).tap(1)).isEqualTo("ma");
    assertThat(player.act(Action.NEXT_LINE).tap(2)).isEqualTo("so nu");
    assertThat(player.act(Action.PREVIOUS_LINE).tap(1)).isEqualTo("so");
  }

  @Test
  void aLineLoopsUntilToldAgain() {
    assertThat(player.act(Action.LOOP_LINE).tap(5)).isEqualTo("ma te li ma te");
    assertThat(player.act(Action.LOOP_LINE).tap(2)).isEqualTo("li so");
  }

  @Test
  void loopingOnTheLastNoteOfALineRepeatsThatLine() {
    player.tap(2);
    player.play("+60 200ms");
    player.act(Action.LOOP_LINE).play("-60");
    assertThat(player.tap(4)).isEqualTo("ma te li ma");
  }

  @Test
  void boundKeysAreSilentAndAFistfulOfThemIsOnePress() {
    player.with(rules -> rules.bindings(List.of(Binding.keys(36, 40, Action.NEXT_SYLLABLE))));
    assertThat(player.play("+36 5ms +38 100ms -36 -38 +41")).isEqualTo("te 41");
  }

  @Test
  void aBoundControllerPressesOnceHoweverItBouncesOrSweeps() {
    player.with(rules -> rules.bindings(List.of(Binding.controller(80, Action.NEXT_SYLLABLE))));
    player.play("cc80=127 2ms cc80=0 2ms cc80=127 200ms cc80=0 2ms cc80=127 2ms cc80=0 200ms");
    assertThat(player.performer.step()).isEqualTo(1);
    player.play("cc80=60 50ms cc80=70 50ms cc80=100 50ms cc80=127 200ms");
    assertThat(player.performer.step()).isEqualTo(2);
    player.play("cc80=127");
    assertThat(player.performer.step()).isEqualTo(3);
  }

  @Test
  void programChangePicksASongAndEndsTheHeldNote() {
    load(FIRST, SECOND);
    assertThat(player.play("+60 cc64=127 100ms pc2 100ms -60 cc64=0")).isEqualTo("ma 60 .");
    assertThat(player.tap(1)).isEqualTo("pa");
    assertThat(player.play("pc3 +60")).isEqualTo("pe 60");
    player.with(rules -> rules.programChange(false));
    assertThat(player.play("100ms -60 pc1 +60")).isEqualTo(". pi 60");
  }

  @Test
  void programChangeReachesTheLastOf128Songs() {
    List<Song> songs = new ArrayList<>(Collections.nCopies(127, FIRST));
    songs.add(THIRD);
    player.performer.repertoire(Repertoire.of(songs));
    assertThat(player.play("pc128 +60")).isEqualTo("ka 60");
  }

  @Test
  void eitherHalfOfBankSelectPicksTheSetList() {
    player.performer.repertoire(
        new Repertoire(
            List.of(
                new ProgramBank("a", List.of(FIRST)),
                new ProgramBank("b", List.of(SECOND, THIRD)))));
    assertThat(player.play("cc0=1 +60 99ms pc2 +60 99ms")).isEqualTo("ma 60 . ka 60");
    assertThat(player.play("cc0=0 pc1 +60 99ms")).isEqualTo(". ma 60");
    assertThat(player.play("cc0=0 cc32=1 pc1 +60 99ms")).isEqualTo(". pa 60");
    assertThat(player.play("cc0=121 cc32=0 pc2 +60")).isEqualTo(". ka 60");
  }

  @Test
  void songActionsGoRoundTheSetList() {
    load(FIRST, SECOND, THIRD);
    assertThat(player.act(Action.PREVIOUS_SONG).tap(1)).isEqualTo("ka");
    assertThat(player.act(Action.NEXT_SONG, Action.NEXT_SONG).tap(1)).isEqualTo("pa");
  }

  @Test
  void reorderingAndRenamingKeepTheSongThePlaceAndTheNote() {
    load(FIRST, SECOND);
    player.play("+60 100ms");
    load(THIRD, SECOND, FIRST);
    load(song("Renamed", "ma te li / so nu"), THIRD);
    assertThat(player.play("+62")).isEqualTo("te ~62");
  }

  @Test
  void editingTheWordsKeepsThePlaceAmongThem() {
    load(FIRST);
    player.tap(3);
    load(song("First", "fa fe / ma te li / so nu"));
    assertThat(player.tap(1)).isEqualTo("so");
    load(song("First", "fa fe / ma te li / so ni bu"));
    assertThat(player.tap(1)).isEqualTo("ni");
    load(song("First", "fa"));
    assertThat(player.tap(1)).isEqualTo("fa");
  }

  @Test
  void removingTheOpenSongOpensItsNeighbour() {
    load(FIRST, SECOND, THIRD);
    player.act(Action.NEXT_SONG).tap(1);
    load(FIRST, THIRD);
    assertThat(player.tap(1)).isEqualTo("ka");
  }

  @Test
  void goingToAPlaceIgnoresAMissingSong() {
    load(FIRST, SECOND);
    player.performer.goTo(0, 1, 2);
    player.performer.goTo(0, 7, 0);
    player.performer.goTo(-1, 0, 0);
    assertThat(player.tap(1)).isEqualTo("pi");
  }
}
