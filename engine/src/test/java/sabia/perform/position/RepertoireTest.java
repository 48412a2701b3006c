package sabia.perform.position;

import static org.assertj.core.api.Assertions.assertThat;
import static sabia.perform.TestSongs.song;

import java.util.List;
import org.junit.jupiter.api.Test;
import sabia.song.Song;

class RepertoireTest {
  @Test
  void anEditMakesReadyOnlyTheSongThatChanged() {
    Song kept = song("One", "la li");
    Song edited = song("Two", "ma mu");
    Repertoire before = Repertoire.of(List.of(kept, song("Two", "ma mi")));
    Repertoire after =
        before.revised(List.of(new Repertoire.ProgramBank("", List.of(edited, kept))));
    assertThat(after.lyric(0, 1)).isSameAs(before.lyric(0, 0));
    assertThat(after.lyric(0, 0).song()).isSameAs(edited);
  }

  @Test
  void wordsAreTheSameOnlyInTheSameOrderAndNumber() {
    PlayableLyric lyric = new PlayableLyric(song("One", "la li lu"));
    assertThat(lyric.hasWordsOf(new PlayableLyric(song("Two", "la / li lu")))).isTrue();
    for (String other : List.of("li la lu", "la li", "la li lu lu", "la li lo")) {
      assertThat(lyric.hasWordsOf(new PlayableLyric(song("One", other)))).as(other).isFalse();
    }
  }
}
