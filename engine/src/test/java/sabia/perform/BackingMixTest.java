package sabia.perform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import sabia.midi.Midi;
import sabia.perform.control.Action;
import sabia.perform.control.PlayingRules;
import sabia.perform.position.Repertoire;
import sabia.perform.transport.Playback;
import sabia.perform.voices.VoiceLineup;
import sabia.song.Song;
import sabia.voice.TestVoices;

class BackingMixTest {
  private static final int SECOND = 48_000;
  private static final Song SONG = TestSongs.sungTo(TestSongs.song("Song", "ma"), "9000-9500:60");
  private static final Song OTHER = TestSongs.sungTo(TestSongs.song("Other", "te"), "9000-9500:60");

  private final Instrument instrument =
      new Instrument(
          PlayingRules.DEFAULT,
          Repertoire.of(List.of(SONG, OTHER)),
          VoiceLineup.of(TestVoices.synthetic()));

  @Test
  void theBackingStartsOnTheVeryFrameAndGoesOnFromWhereItStopped() {
    instrument.setBacking(SONG, new RampBacking(20 * SECOND));
    assertThat(render(100)).containsOnly(0);
    instrument.midi(0xFA);
    assertThat(render(SECOND)).startsWith(RampBacking.at(0)).endsWith(RampBacking.at(SECOND - 1));
    instrument.midi(0xFC);
    float[] fade = render(SECOND);
    instrument.midi(0xFB);
    float[] rise = render(SECOND);

    assertThat(fade).startsWith(RampBacking.at(SECOND)).endsWith(0);
    assertThat(rise[0]).isLessThan(0.001f);
    assertThat(rise).endsWith(RampBacking.at(2 * SECOND - 1));
    assertThat(Math.max(largestStep(fade), largestStep(rise))).isLessThan(0.001);
    assertThat(instrument.playback())
        .isEqualTo(new Playback(Playback.State.PLAY_ALONG, 2, false, 0, 0));
  }

  @Test
  void aLateBackingComesInOnTimeAndItsLevelMovesSmoothly() {
    instrument.act(Action.PLAY_ALONG);
    render(SECOND);
    instrument.setBacking(SONG, new RampBacking(20 * SECOND));
    assertThat(render(SECOND)).endsWith(RampBacking.at(2 * SECOND - 1));
    instrument.setRules(PlayingRules.DEFAULT.toBuilder().backingLevel(0.5).build());
    float[] softer = render(SECOND);

    assertThat(softer[0]).isCloseTo(RampBacking.at(2 * SECOND), within(0.001f));
    assertThat(softer).endsWith(0.5f * RampBacking.at(3 * SECOND - 1));
  }

  @Test
  void aBackingOutlivesAnEditButNeverPlaysUnderAnotherSong() {
    instrument.setBacking(SONG, new RampBacking(20 * SECOND));
    instrument.act(Action.PLAY_ALONG);
    instrument.setRepertoire(Repertoire.of(List.of(TestSongs.asking(SONG, null, 0), OTHER)));
    assertThat(render(SECOND)).endsWith(RampBacking.at(SECOND - 1));
    instrument.act(Action.NEXT_SONG);
    instrument.act(Action.PLAY_ALONG);

    assertThat(render(SECOND)).endsWith(0);
    assertThat(instrument.isSilent()).isTrue();
  }

  @Test
  void aLyricWithNoMelodyHasItsBackingAndTheKeysMoveItsWords() {
    Song lyric = TestSongs.song("Lyric", "ma te li");
    instrument.setRepertoire(Repertoire.of(List.of(lyric)));
    instrument.setBacking(lyric, new RampBacking(SECOND));
    instrument.act(Action.PLAY_ALONG);
    assertThat(render(100)).endsWith(RampBacking.at(99));
    instrument.midi(Midi.pack(Midi.NOTE_ON, 60, 100));
    render(SECOND);

    assertThat(instrument.position().step()).isEqualTo(1);
    assertThat(instrument.playback().state()).isEqualTo(Playback.State.STOPPED);
  }

  @Test
  void theLoudestChordOverTheLoudestBackingStaysInsideFullScale() {
    instrument.setRules(PlayingRules.DEFAULT.toBuilder().backingLevel(2).volume(2).build());
    instrument.setBacking(SONG, new RampBacking(20 * SECOND));
    instrument.act(Action.PLAY_ALONG);
    render(8 * SECOND);
    for (int key = 48; key < 72; key += 3) {
      instrument.midi(Midi.pack(Midi.NOTE_ON, key, 127));
    }
    float[] sound = render(SECOND);
    Arrays.sort(sound);

    assertThat(sound[SECOND - 1]).isBetween(0.75f, 0.98f);
  }

  private float[] render(int frames) {
    float[] left = new float[frames];
    instrument.render(left, new float[frames], 0, frames);
    return left;
  }

  private static double largestStep(float[] sound) {
    return IntStream.range(1, sound.length)
        .mapToDouble(i -> Math.abs(sound[i] - sound[i - 1]))
        .max()
        .orElseThrow();
  }
}
