package sabia.library;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sabia.files.AtomicFile;
import sabia.files.Folders;
import sabia.song.Song;
import sabia.song.SongFile;
import sabia.style.StyleFile;

class BackupTest {
  @TempDir Path folder;
  private SongLibrary old;
  private SongLibrary fresh;

  @BeforeEach
  void makeTwoLibraries() throws IOException {
    old = EditingTest.emptyLibrary(folder.resolve("old"));
    fresh = EditingTest.emptyLibrary(folder.resolve("fresh"));
    for (String name : List.of("la", "li", "lu")) {
      add(old, name, "[" + name + "]");
    }
  }

  @Test
  void restoringAddsWhatIsMissingKeepsProgramNumbersAndCanBeRepeated() throws IOException {
    old.saveSetLists(List.of(new SetList("Show", List.of("3", "2", "1"))));
    old.remove("2");
    add(fresh, "la", "[la] [la]");
    add(fresh, "lu", "[lu]");
    fresh.saveSetLists(List.of(new SetList("Mine", List.of("1"))));
    Path backup = backup();

    assertThat(restore(backup)).isEqualTo(new Backup.Restored(1, 1, 0, List.of(), "voice: alto"));
    assertThat(restore(backup).added()).isZero();
    assertThat(fresh.list().setLists()).extracting(SetList::name).containsExactly("Show", "Mine");
    assertThat(fresh.list().playable().setLists().get(0).songs())
        .isEqualTo(old.list().playable().setLists().get(0).songs());
    assertThat(fresh.original("1")).asString(UTF_8).isEqualTo("[la] [la]");
  }

  @Test
  void aNewHomeBecomesAnExactCopyThoughBundledSongsWereDeletedAndEdited() throws IOException {
    old = stocked("used");
    old.remove("2");
    SongRevision third = old.revision("3");
    old.edit(
        third,
        new SongChange(new SongFile(third.file().name(), "[lu]".getBytes(UTF_8)), null, null));
    add(old, "gone", "[la]");
    add(old, "mine", "[li]");
    old.remove("13");
    List<String> files = List.of("soundfont.sf2", "takes/take-0002.wav", "takes/take-0002.mid");
    for (String name : files) {
      write(old, name, name);
    }
    fresh = stocked("new");

    assertThat(restore(backup()))
        .isEqualTo(new Backup.Restored(2, 10, 2, List.of(), "voice: alto"));
    assertThat(fresh.list()).isEqualTo(old.list());
    assertThat(fresh.original("3")).asString(UTF_8).isEqualTo("[lu]");
    for (String name : files) {
      assertThat(fresh.folders().home().resolve(name)).hasContent(name);
    }
    assertThat(restore(backup()))
        .isEqualTo(new Backup.Restored(0, 12, 0, List.of(), "voice: alto"));
  }

  @Test
  void aRenamedBundledSongIsWorkAndSoNothingIsReplaced() throws IOException {
    fresh = stocked("new");
    fresh.edit(fresh.revision("1"), new SongChange(null, "Minha", null));
    List<StoredSong> before = fresh.list().songs();
    assertThat(restore(backup()).added()).isEqualTo(3);
    assertThat(fresh.list().songs()).hasSize(before.size() + 3).containsAll(before);
  }

  @Test
  void aTakeWhoseNumberIsInUseGetsAnotherOnce() throws IOException {
    write(old, "takes/take-0001.wav", "first");
    write(old, "takes/take-0001.mid", "its keys");
    write(old, "takes/take-0002.wav", "second");
    write(fresh, "takes/take-0001.wav", "mine");
    assertThat(restore(backup()).files()).isEqualTo(2);
    assertThat(restore(backup()).files()).isZero();
    Path takes = fresh.folders().home().resolve("takes");
    assertThat(takes.toFile().list()).hasSize(4);
    assertThat(takes.resolve("take-0001.wav")).hasContent("mine");
    assertThat(takes.resolve("take-0002.wav")).hasContent("second");
    assertThat(takes.resolve("take-0003.wav")).hasContent("first");
    assertThat(takes.resolve("take-0003.mid")).hasContent("its keys");
  }

  @Test
  void guidedRecordingsComeBackUnlessTheirNumbersMeanOtherPrompts() throws IOException {
    for (String name :
        List.of("Lia/about.ini", "Lia/001.wav", "Lia/001.txt", "Rui/about.ini", "Rui/001.wav")) {
      write(old, "recordings/" + name, name);
    }
    write(fresh, "recordings/Rui/about.ini", "another script");

    assertThat(restore(backup()).faults())
        .singleElement()
        .asString()
        .contains("Rui", "other recordings");

    Path recordings = fresh.folders().home().resolve("recordings");
    assertThat(recordings.resolve("Lia").toFile().list())
        .containsOnly("about.ini", "001.wav", "001.txt");
    assertThat(recordings.resolve("Rui").toFile().list()).containsOnly("about.ini");
  }

  @Test
  void stylesComeBackUnlessTheyAreDamagedOrBadlyNamed() throws IOException {
    String style = StyleFile.text(StyleFile.bundled());
    for (String name : List.of("Elis", "BOSSA", "a;b")) {
      write(old, "styles/" + name + ".style", style);
    }
    write(old, "styles/cut.style", style.substring(0, style.length() / 2));
    Backup.Restored restored = restore(backup());
    Path styles = fresh.folders().home().resolve("styles");

    assertThat(styles.toFile().list()).containsExactly("Elis.style");
    assertThat(styles.resolve("Elis.style")).hasContent(style);
    assertThat(restored.faults().toString())
        .contains("already a style called BOSSA", "name has 1 to 40", "cut is damaged");
    assertThat(restore(backup()))
        .matches(again -> again.files() == 0 && again.faults().size() == 3);
  }

  @Test
  void aDamagedSongComesBackFromItsText() throws IOException {
    Files.writeString(folder.resolve("old/songs/2/prepared"), "garbled");
    assertThat(restore(backup()).added()).isEqualTo(3);
    Song song = fresh.open("2").song();
    assertThat(song.steps().get(0).sounds().ipa()).isEqualTo("li");
  }

  @Test
  void aBackupThatIsCutShortChangesNothing() throws IOException {
    Path backup = backup();
    byte[] whole = Files.readAllBytes(backup);
    for (int length = 0; length < whole.length; length += 37) {
      Files.write(backup, Arrays.copyOf(whole, length));
      assertThatThrownBy(() -> restore(backup)).hasMessageContaining("not a backup");
    }
    assertThat(fresh.list().songs()).isEmpty();
  }

  @Test
  void otherArchivesNewerBackupsAndBombsAreRefused() {
    assertThatThrownBy(() -> restore(zip(Map.of("a.txt", "a")))).hasMessageContaining("not a back");
    assertThatThrownBy(() -> restore(zip(Map.of("sabia-backup.txt", "sabia backup 5"))))
        .hasMessageContaining("newer");
    var bomb = Map.of("sabia-backup.txt", "sabia backup 1", "x", " ".repeat(17 << 20));
    assertThatThrownBy(() -> restore(zip(bomb))).hasMessageContaining("limits");
  }

  @Test
  void aBackupOfVersion1OpensAndItsNamesAreNeverPaths() throws IOException {
    Path backup =
        zip(
            Map.of(
                "sabia-backup.txt", "sabia backup 1\n",
                "set-lists.txt", "sabia set lists 1\n9: Show\n",
                "songs/9/original", "[la]",
                "songs/../../escaped", "[li]"));
    assertThat(restore(backup).added()).isEqualTo(1);
    assertThat(fresh.list().setLists()).containsExactly(new SetList("Show", List.of("9")));
    assertThat(folder).isDirectoryNotContaining("glob:**escaped");
  }

  @Test
  void aDamagedVoiceAndNamesThatLeadElsewhereAreLeftOut() throws IOException {
    Backup.Restored restored =
        restore(
            zip(
                Map.of(
                    "sabia-backup.txt", "sabia backup 2\n",
                    "voices/Lia.sabiavoice", "not a bank",
                    "voices/alto.sabiavoice", "nor this",
                    "aliases/../../escaped.txt", "x",
                    "aliases/mine.txt", "format 1")));
    assertThat(restored.files()).isEqualTo(1);
    assertThat(restored.faults()).hasSize(2).allMatch(fault -> fault.contains("was left out"));
    assertThat(fresh.folders().home().resolve("voices")).isEmptyDirectory();
    assertThat(fresh.folders().home().resolve("aliases/../../escaped.txt")).doesNotExist();
  }

  private SongLibrary stocked(String name) {
    SongLibrary library = new SongLibrary(new Folders(folder.resolve(name), old.folders().cache()));
    assertThat(library.list().faults()).isEmpty();
    return library;
  }

  private static void write(SongLibrary library, String name, String text) throws IOException {
    AtomicFile.write(library.folders().home().resolve(name), text.getBytes(UTF_8));
  }

  private Backup.Restored restore(Path backup) {
    return new Backup(fresh).restore(backup, StyleFile::parse);
  }

  private Path backup() throws IOException {
    Path file = folder.resolve("backup.zip");
    new Backup(old).write(Files.newOutputStream(file), "voice: alto");
    return file;
  }

  private Path zip(Map<String, String> entries) throws IOException {
    Path file = folder.resolve("made.zip");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      for (var entry : entries.entrySet()) {
        zip.putNextEntry(new ZipEntry(entry.getKey()));
        zip.write(entry.getValue().getBytes(UTF_8));
      }
    }
    return file;
  }

  private static void add(SongLibrary library, String name, String lyric) {
    library.add(name, lyric.getBytes(UTF_8), null);
  }
}
