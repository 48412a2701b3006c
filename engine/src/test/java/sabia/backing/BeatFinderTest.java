package sabia.backing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import sabia.song.MelodyNote;
import sabia.song.SongFile;
import sabia.song.read.BundledSongs;
import sabia.song.read.SongReader;
import sabia.song.read.TestLyrics;

class BeatFinderTest {
  @Test
  void everyBundledSongGetsItsWrittenBeatsOrTheirHalves() {
    for (SongFile file : BundledSongs.list()) {
      String tempo = new String(file.content(), UTF_8).replaceAll("(?s).*tempo: (\\d+).*", "$1");
      double period = 60 / Double.parseDouble(tempo);
      List<Double> beats =
          BeatFinder.of(new SongReader(TestLyrics.PLACES).read(file, null).melody(), 4);
      double step = beats.get(1) - beats.get(0) < 0.75 * period ? period / 2 : period;
      long first = Math.round(beats.get(0) / step);
      for (int i = 0; i < beats.size(); i++) {
        assertThat(beats.get(i)).as(file.name()).isCloseTo((first + i) * step, within(0.001));
      }
    }
  }

  @Test
  void aChangeOfTempoIsFollowed() {
    List<MelodyNote> melody = new ArrayList<>();
    double at = 0;
    for (int i = 0; i < 120; i++) {
      double seconds = i < 60 ? 0.5 : 0.7;
      melody.add(new MelodyNote(at, at + seconds, 60, 100));
      at += seconds;
    }
    List<Double> starts = melody.stream().map(MelodyNote::startSeconds).toList();
    List<Double> beats = BeatFinder.of(melody, 4);
    assertThat(beats).startsWith(-2.0, -1.5, -1.0, -0.5, 0.0);
    assertThat(beats.subList(beats.size() - 20, beats.size())).isEqualTo(starts.subList(100, 120));
  }

  @Test
  void aLongIntroductionIsItsOwnCount() {
    List<MelodyNote> melody =
        List.of(new MelodyNote(3, 3.5, 60, 100), new MelodyNote(3.5, 4, 60, 100));
    assertThat(BeatFinder.of(melody, 4)).containsExactly(0.0, 0.5, 1.0, 1.5, 2.0, 2.5, 3.0, 3.5);
  }
}
