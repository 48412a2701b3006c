package sabia.host.stage;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import sabia.backing.ClickTrack;
import sabia.perform.Instrument;
import sabia.perform.control.Action;
import sabia.perform.control.PlayingRules;
import sabia.perform.mix.Backing;
import sabia.perform.position.Repertoire;
import sabia.perform.voices.VoiceLineup;
import sabia.song.MelodyNote;
import sabia.song.Song;
import sabia.sound.server.LiveMixer;

/** The instrument has no voices, so all sound is the click. A note lasts half a second. */
class CountInTest {
  private final Song words = ShortSongs.song("A");
  private final Song song =
      words.withMelody(
          IntStream.range(0, words.steps().size())
              .mapToObj(i -> new MelodyNote(i / 2.0, (i + 1) / 2.0, 60, 100))
              .toList());
  private final Instrument instrument =
      new Instrument(PlayingRules.DEFAULT, Repertoire.of(List.of(song)), VoiceLineup.EMPTY);
  private final LiveMixer mixer = new LiveMixer(instrument, (left, right, offset, frames) -> {});

  @BeforeEach
  void giveTheClick() {
    instrument.setBacking(song, new ClickTrack(ClickTrack.beatsOf(song.melody())));
  }

  @Test
  void theWordsWaitForFourClicksAndThenMoveWithTheNext() {
    instrument.act(Action.PLAY_ALONG);
    assertThat(clickMillis(2020)).containsExactly(20, 520, 1020, 1520);
    assertThat(instrument.position().step()).isZero();
    assertThat(clickMillis(600)).containsExactly(0, 500);
    assertThat(instrument.position().step()).isOne();
  }

  @Test
  void midiStartHasTheClickButNoCount() {
    mixer.accept(0xFA);
    assertThat(clickMillis(600)).containsExactly(0, 500);
    assertThat(instrument.position().step()).isOne();
  }

  @Test
  void autoSingHasNeitherAndPanicEndsACount() {
    instrument.act(Action.AUTO_SING);
    assertThat(clickMillis(600)).isEmpty();
    assertThat(instrument.playback().seconds()).isEqualTo(0.6);
    instrument.act(Action.PANIC);
    instrument.act(Action.PLAY_ALONG);
    assertThat(clickMillis(100)).hasSize(1);
    instrument.act(Action.PANIC);
    assertThat(clickMillis(3000)).isEmpty();
  }

  @Test
  void aBackingThatArrivesDuringTheCountIsReadFromItsStart() {
    instrument.act(Action.PLAY_ALONG);
    clickMillis(100);
    List<Long> read = new ArrayList<>();
    instrument.setBacking(
        song,
        new Backing() {
          @Override
          public long frames() {
            return 48_000;
          }

          @Override
          public void read(long frame, float[] left, float[] right, int frames) {
            read.add(frame);
          }
        });
    clickMillis(100);
    assertThat(read).startsWith(0L);
  }

  private List<Integer> clickMillis(int millis) {
    float[] left = new float[48 * millis];
    mixer.render(left, new float[left.length], 0, left.length);
    List<Integer> clicks = new ArrayList<>();
    for (int at = 0; at < left.length; at++) {
      if (left[at] > 0.1) {
        clicks.add(at / 48);
        at += 4800;
      }
    }
    return clicks;
  }
}
