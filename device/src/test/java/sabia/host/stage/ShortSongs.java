package sabia.host.stage;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import sabia.perform.position.Repertoire;
import sabia.phonetics.Phoneme;
import sabia.phonetics.Syllable;
import sabia.song.LyricLine;
import sabia.song.Song;
import sabia.song.Step;

/** Songs of three lines of two syllables. */
final class ShortSongs {
  private ShortSongs() {}

  static Song song(String title) {
    Step step = new Step("a", new Syllable(List.of(), Phoneme.A, List.of()), true, false);
    List<LyricLine> lines =
        List.of(
            new LyricLine(0, 2, 1, true),
            new LyricLine(2, 4, 2, false),
            new LyricLine(4, 6, 3, false));
    return new Song(
        title, "pt-BR", null, 0, Collections.nCopies(6, step), lines, List.of(), List.of());
  }

  static Repertoire of(String... titles) {
    return Repertoire.of(Arrays.stream(titles).map(ShortSongs::song).toList());
  }
}
