package sabia.perform;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import sabia.backing.ClickTrack;
import sabia.perform.control.Action;
import sabia.perform.control.PlayingRules;
import sabia.perform.position.Repertoire;
import sabia.perform.transport.Playback;
import sabia.perform.voices.VoiceLineup;
import sabia.song.Song;
import sabia.song.SongChoices;
import sabia.style.Style;
import sabia.voice.TestVoices;

/** Starting in mid-song, repeating a section, and what each song has of its own. */
class RehearsalTest {
  private static final int SECOND = 48_000;
  private static final Song SONG =
      TestSongs.sungTo(
          TestSongs.song("Song", "ma te / li so / nu ba"),
          "3000-3500:60 3500-4000:62 4000-4500:64 4500-5000:65 5000-5500:67 5500-6000:69");

  private final TestPlayer player = new TestPlayer(SONG);
  private final Instrument instrument =
      new Instrument(
          PlayingRules.DEFAULT,
          Repertoire.of(List.of(SONG)),
          VoiceLineup.of(TestVoices.synthetic()));

  @Test
  void theLeadInOfALaterLineIsNotSung() {
    player.performer.playFrom(2, Playback.State.AUTO_SING);

    assertThat(player.play("1900ms")).isEmpty();
    assertThat(player.performer.step()).isEqualTo(2);
    assertThat(player.play("9000ms")).isEqualTo("li 64 so ~65 nu ~67 ba ~69 .");
  }

  @Test
  void theBackingIsInStepAfterAStartInMidSong() {
    instrument.setBacking(SONG, new RampBacking(20 * SECOND));
    instrument.playFrom(4, /* autoSing= */ false);

    assertThat(render(SECOND)).endsWith(RampBacking.at(SECOND * 38 / 10 - 1));
    assertThat(instrument.position().step()).isEqualTo(4);
  }

  @Test
  void aSectionIsRepeatedUntilTheLoopIsEnded() {
    player.performer.loop(2, 4);

    assertThat(player.act(Action.AUTO_SING).play("10400ms"))
        .isEqualTo("li 64 so ~65 . ".repeat(3).strip());
    player.performer.loop(0, 0);
    assertThat(player.play("9000ms")).isEqualTo("ba 69 .");
  }

  @Test
  void keysGoRoundASectionAndGoingElsewhereEndsIt() {
    player.performer.loop(2, 4);
    assertThat(player.tap(5)).isEqualTo("li so li so li");

    player.performer.goTo(0, 0, 1);
    assertThat(player.tap(4)).isEqualTo("te li so nu");
  }

  @Test
  void aSectionAtTheVeryStartIsCountedInEachTime() {
    Song prompt =
        TestSongs.sungTo(TestSongs.song("Song", "ma te / li"), "0-500:60 500-1000:62 1000-1500:64");
    instrument.setRepertoire(Repertoire.of(List.of(prompt)));
    instrument.setBacking(prompt, new ClickTrack(ClickTrack.beatsOf(prompt.melody())));
    instrument.loop(0, 2);
    instrument.act(Action.PLAY_ALONG);
    render(3 * SECOND);
    assertThat(instrument.playback().seconds()).isPositive();

    render(SECOND);
    assertThat(instrument.playback().seconds()).isNegative();
    assertThat(instrument.playback().loopEnd()).isEqualTo(2);
  }

  @Test
  void aNewTempoKeepsThePlaceAndSilencesTheBackingOfTheOld() {
    instrument.setBacking(SONG, new RampBacking(20 * SECOND));
    instrument.act(Action.PLAY_ALONG);
    render(4 * SECOND);
    instrument.setRepertoire(
        Repertoire.of(List.of(SONG.withChoices(new SongChoices(null, null, null, 50, null)))));

    assertThat(render(SECOND / 2)).endsWith(0);
    assertThat(instrument.playback().seconds()).isEqualTo(8.5);
    assertThat(instrument.position().step()).isEqualTo(2);
  }

  @Test
  void aSongsKeyTakesThePlaceOfItsFilesAtOnce() {
    Song written = TestSongs.asking(SONG, null, 5);
    player.performer.repertoire(
        Repertoire.of(List.of(written.withChoices(new SongChoices(-2, null, null, 100, null)))));

    assertThat(player.play("+60")).isEqualTo("ma 58");
  }

  @Test
  void aSongsStyleLastsForThatSongAndKeepsThePlayersAmounts() {
    Song plain = SONG.withChoices(new SongChoices(null, null, "plain", 100, null));
    Song lost =
        TestSongs.song("Other", "la").withChoices(new SongChoices(null, null, "gone", 100, null));
    Style usual = Style.NATURAL.withAmounts(1, 0.5);
    player
        .with(rules -> rules.style(usual))
        .performer
        .repertoire(Repertoire.of(List.of(plain, lost)));
    assertThat(player.heard.style).isEqualTo(Style.PLAIN.withAmounts(1, 0.5));

    assertThat(player.act(Action.NEXT_SONG).heard.style).isEqualTo(usual);
  }

  private float[] render(int frames) {
    float[] left = new float[frames];
    instrument.render(left, new float[frames], 0, frames);
    return left;
  }
}
