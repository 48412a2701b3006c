package sabia.library;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sabia.SabiaException;
import sabia.files.Folders;
import sabia.song.MelodyNote;
import sabia.song.Song;
import sabia.song.SongFile;
import sabia.song.SongText;
import sabia.song.read.BundledSongs;
import sabia.song.read.TestLyrics;

class SongLibraryTest {
  @TempDir Path home;
  private SongLibrary library;

  @BeforeEach
  void startWithoutTheBundledSongs() throws IOException {
    Files.createFile(Files.createDirectory(home.resolve("songs")).resolve(".stocked"));
    library = at(home);
  }

  @Test
  void aNewLibraryGetsTheBundledSongsOnce() {
    TestLyrics.assumeEspeak();
    SongLibrary fresh = at(home.resolve("new"));
    assertThat(fresh.list().songs())
        .extracting(StoredSong::fileName)
        .isEqualTo(BundledSongs.list().stream().map(SongFile::name).toList());
    fresh.remove("1");
    assertThat(fresh.list().songs()).hasSize(BundledSongs.list().size() - 1);
  }

  @Test
  void aSongComesBackAsItWasAdded() {
    byte[] upload = "---\nvoice: alto\nmelody: C4\n---\n[kwɐ̃s]_ 😀\n\n[la]".getBytes(UTF_8);
    StoredSong added = library.add("../../x.txt", upload, null);
    assertThat(at(home).list().songs()).containsExactly(added);
    assertThat(library.open(added.id())).isEqualTo(added);
    assertThat(library.original(added.id())).isEqualTo(upload);
  }

  @Test
  void oneNameAddedFromManyThreadsLosesNoText() {
    List<String> lyrics = IntStream.range(1, 13).mapToObj(n -> "[la]".repeat(n)).toList();
    lyrics.parallelStream().forEach(this::add);
    assertThat(library.list().songs())
        .extracting(song -> new String(library.original(song.id()), UTF_8))
        .containsExactlyInAnyOrderElementsOf(lyrics);
  }

  @Test
  void aRefusedOrHalfSavedSongIsNotListed() throws IOException {
    assertThatThrownBy(() -> add("")).isInstanceOf(SabiaException.class);
    Files.writeString(Files.createDirectory(home.resolve("songs/1")).resolve("original"), "lá");
    assertThat(library.list().songs()).isEmpty();
    assertThat(library.list().faults()).isEmpty();
  }

  @Test
  void anIdIsNeverUsedTwiceAndIsNeverAPath() {
    String first = add("[la]");
    library.remove(first);
    assertThat(add("[li]")).isNotEqualTo(first);
    for (String id : List.of(first, "", "../songs/2", "2/", "02")) {
      assertThatThrownBy(() -> library.remove(id)).hasMessageContaining("no song");
    }
  }

  @Test
  void aSongDamagedAnywhereIsNamedWhileTheRestOpenInTheirPlaces() throws IOException {
    add("[la]");
    add("[li]");
    Path file = home.resolve("songs/1/prepared");
    byte[] whole = Files.readAllBytes(file);
    for (int i = 0; i < whole.length; i++) {
      byte[] flipped = whole.clone();
      flipped[i] ^= 1;
      for (byte[] damaged : List.of(flipped, Arrays.copyOf(whole, i))) {
        Files.write(file, damaged);
        LibraryContents all = library.list();
        assertThat(all.songs()).extracting(StoredSong::id).containsExactly("2");
        assertThat(all.faults()).singleElement().asString().startsWith("Song 1");
        assertThat(all.setLists().get(0).songIds()).containsExactly("1", "2");
      }
    }
    library.remove("1");
    assertThat(library.list().faults()).isEmpty();
  }

  @Test
  void whatANewerVersionSavedIsRefusedAndLeftAlone() throws IOException {
    Path file = home.resolve("songs/" + add("[la]") + "/prepared");
    byte[] bytes = Files.readAllBytes(file);
    bytes[7] = 99;
    Files.write(file, bytes);
    Files.writeString(home.resolve("set-lists.txt"), "sabia set lists 2\n");
    assertThat(library.list().faults()).hasSize(2).allMatch(fault -> fault.contains("newer"));
    assertThatThrownBy(() -> library.saveSetLists(List.of())).hasMessageContaining("newer");
  }

  @Test
  void setListsKeepTheirOrder() {
    List<SetList> lists =
        List.of(new SetList("Bis: 2", List.of(add("[la]"), "1")), new SetList("", List.of()));
    library.saveSetLists(lists);
    assertThat(at(home).list().setLists()).isEqualTo(lists);
  }

  @Test
  void withNoSetListsAllSongsFillOneBankAfterAnother() throws IOException {
    add("[la]");
    for (int id = 2; id <= 130; id++) {
      Path folder = Files.createDirectory(home.resolve("songs/" + id));
      Files.copy(home.resolve("songs/1/prepared"), folder.resolve("prepared"));
    }
    List<SetList> lists = library.list().setLists();
    assertThat(lists.get(0).songIds()).hasSize(128).startsWith("1", "2").endsWith("128");
    assertThat(lists.get(1).songIds()).containsExactly("129", "130");
  }

  @Test
  void damagedSetListsAreNamedAndTheSongsStillPlay() throws IOException {
    add("[la]");
    Files.writeString(home.resolve("set-lists.txt"), "sabia set lists 1\none two: Show\n");
    assertThat(library.list().faults()).singleElement().asString().contains("line 2");
    assertThat(library.list().setLists().get(0).songIds()).containsExactly("1");
  }

  @Test
  void aLibraryOfVersion1Opens() {
    LibraryContents all = at(Path.of("src/test/resources/library-v1")).list();
    assertThat(all.faults()).isEmpty();
    assertThat(all.setLists()).containsExactly(new SetList("Ensaio", List.of("1", "1")));
    Song song = all.find("1").orElseThrow().song();
    assertThat(song)
        .extracting(Song::title, Song::language, Song::voice, Song::transpose)
        .containsExactly("Sabiá", "pt-BR", "baritone", -12);
    assertThat(SongText.written(song)).containsExactly("quan-do _", "mães");
    assertThat(SongText.sounds(song)).containsExactly("kwɐ̃.du _", "mɐ̃j̃s");
    assertThat(song.melody()).hasSize(4).startsWith(new MelodyNote(0, 0.5, 60, 100));
    assertThat(song.problems()).singleElement().asString().contains("(2x)");
  }

  private String add(String lyric) {
    return library.add("song.txt", lyric.getBytes(UTF_8), null).id();
  }

  private static SongLibrary at(Path home) {
    return new SongLibrary(new Folders(home, TestLyrics.PLACES.cache()));
  }
}
