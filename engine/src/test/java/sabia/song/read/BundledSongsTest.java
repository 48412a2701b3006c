package sabia.song.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import org.junit.jupiter.api.Test;
import sabia.song.Song;
import sabia.song.SongFile;
import sabia.song.Step;

class BundledSongsTest {
  @Test
  void everyLyricOfTheCheckoutIsBundled() {
    assertThat(BundledSongs.list())
        .hasSizeGreaterThanOrEqualTo(5)
        .extracting(SongFile::name)
        .containsExactlyInAnyOrder(
            new File("../lyrics").list((dir, name) -> name.endsWith(".txt")));
  }

  @Test
  void theDemosStoredSoundsAreThoseOfItsWords() {
    TestLyrics.assumeEspeak();
    Song words = TestLyrics.READER.read(BundledSongs.list().get(0), null);
    Song sounds = TestLyrics.READER.read(BundledSongs.demoInSounds(), null);

    assertThat(sounds.melody()).isEqualTo(words.melody());
    assertThat(sounds.steps().stream().map(Step::sounds))
        .isEqualTo(words.steps().stream().map(Step::sounds).toList());
  }

  @Test
  void eachHasANoteForEveryStepInAnAltosRange() {
    TestLyrics.assumeEspeak();
    for (SongFile file : BundledSongs.list()) {
      Song song = TestLyrics.READER.read(file, null);
      assertThat(song.problems()).as(file.name()).isEmpty();
      assertThat(song.melody())
          .as(file.name())
          .hasSameSizeAs(song.steps())
          .allSatisfy(note -> assertThat(note.key()).isBetween(55, 72));
    }
  }
}
