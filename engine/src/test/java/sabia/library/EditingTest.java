package sabia.library;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sabia.files.Folders;
import sabia.song.Song;
import sabia.song.SongFile;
import sabia.song.SongText;
import sabia.song.read.TestLyrics;

class EditingTest {
  @TempDir Path home;
  private SongLibrary library;

  static SongLibrary emptyLibrary(Path home) throws IOException {
    Files.createFile(Files.createDirectories(home.resolve("songs")).resolve(".stocked"));
    return new SongLibrary(new Folders(home, TestLyrics.PLACES.cache()));
  }

  @BeforeEach
  void startWithOneSong() throws IOException {
    library = emptyLibrary(home);
    add("[la]");
  }

  @Test
  void ofManyEditsOfOneRevisionExactlyOneIsSaved() {
    SongRevision base = library.revision("1");
    List<StoredSong> saved =
        IntStream.range(2, 12)
            .parallel()
            .boxed()
            .flatMap(n -> library.edit(base, text("[li]".repeat(n))).stream())
            .toList();
    assertThat(saved).containsExactly(library.open("1"));
    assertThat(library.original("1"))
        .asString(UTF_8)
        .isEqualTo("[li]".repeat(saved.get(0).song().steps().size()));
  }

  @Test
  void aChosenTitleAndLanguageOutliveEditsUntilTheTextNamesOthers() {
    TestLyrics.assumeEspeak();
    edit(text("---\ntitle: Old\n---\n[la]"));
    edit(new SongChange(null, " My\nname ", "it"));
    assertThat(edit(text("---\ntitle: Old\n---\n[li]")))
        .extracting(Song::title, Song::language)
        .containsExactly("My name", "it");
    assertThat(edit(text("---\ntitle: New\nlang: es\n---\n[li]")))
        .extracting(Song::title, Song::language)
        .containsExactly("New", "es");
  }

  @Test
  void anEditThatIsCutShortLeavesTheOldPairOrTheNew() throws IOException {
    Path other = home.resolve("songs/" + add("[li]"));
    Path song = home.resolve("songs/1");
    Files.copy(other.resolve("prepared"), song.resolve("prepared.next"));
    assertSings("la");
    Files.copy(other.resolve("original"), song.resolve("original.next"));
    assertSings("la");
    Files.move(
        song.resolve("prepared.next"), song.resolve("prepared"), StandardCopyOption.ATOMIC_MOVE);
    assertSings("li");
    edit(text("[lu]"));
    assertSings("lu");
  }

  @Test
  void aRemovedSongTakesNoEditAndComesBackInItsPlace() {
    library.saveSetLists(List.of(new SetList("Show", List.of(add("[li]"), "1"))));
    LibraryContents before = library.list();
    SongRevision base = library.revision("1");
    library.remove("1");
    assertThat(library.list(before.songs()).find("1")).isEmpty();
    assertThat(library.edit(base, text("[lu]"))).isEmpty();
    library.undoRemove("1");
    assertThat(library.list()).isEqualTo(before);
  }

  @Test
  void onlyTheSongsLastRemovedAreKept() {
    String first = add("[li]");
    library.remove(first);
    library.remove("1");
    for (int i = 1; i < SongFolders.KEPT_REMOVED; i++) {
      library.remove(add("[lu]"));
    }
    assertThat(home.resolve("songs/" + first)).doesNotExist();
    assertThatThrownBy(() -> library.undoRemove(first)).hasMessageContaining("gone for good");
    library.undoRemove("1");
    assertSings("la");
  }

  @Test
  void theNewestIdIsNotGivenAgainOnceItsSongIsGoneForGood() {
    List<String> older =
        Stream.generate(() -> add("[lu]")).limit(SongFolders.KEPT_REMOVED).toList();
    String newest = add("[li]");
    library.remove(newest);
    older.forEach(library::remove);
    assertThatThrownBy(() -> library.undoRemove(newest)).hasMessageContaining("gone for good");
    assertThat(Integer.parseInt(add("[lo]"))).isGreaterThan(Integer.parseInt(newest));
  }

  @Test
  void aSongInNoSetListIsPlayableInALastBank() {
    library.saveSetLists(List.of(new SetList("Show", List.of("7", "1"))));
    Song added = library.open(add("[li]")).song();
    var banks = library.list().playable().setLists();
    assertThat(banks.get(0).songs())
        .extracting(Song::title)
        .containsExactly("(missing song)", "song");
    assertThat(banks.get(1).songs()).containsExactly(added);
  }

  private void assertSings(String sounds) {
    SongRevision now = library.revision("1");
    assertThat(SongText.sounds(now.stored().song())).containsExactly(sounds);
    assertThat(now.file().content()).asString(UTF_8).isEqualTo("[" + sounds + "]");
  }

  private Song edit(SongChange change) {
    return library.edit(library.revision("1"), change).orElseThrow().song();
  }

  private static SongChange text(String lyric) {
    return new SongChange(new SongFile("song.txt", lyric.getBytes(UTF_8)), null, null);
  }

  private String add(String lyric) {
    return library.add("song.txt", lyric.getBytes(UTF_8), null).id();
  }
}
