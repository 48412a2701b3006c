package sabia.library;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import sabia.SabiaException;
import sabia.song.Song;
import sabia.song.SongChoices;
import sabia.song.SongFile;
import sabia.song.read.BundledSongs;
import sabia.song.read.SongReader;

/**
 * A library, its voices and its settings as one ZIP file, laid out like the home folder. Restoring
 * removes nothing of the user's: it adds to a library that is in use, and makes an untouched one an
 * exact copy. A name in the archive can reach nothing but a new file of {@link BackupFiles}' kinds.
 */
public final class Backup {
  /** The most that a backup may hold, packed or unpacked. */
  public static final long MAX_BYTES = 32L << 30;

  private static final long MAX_LARGE_ENTRY_BYTES = 4L << 30;
  private static final String MANIFEST = "sabia-backup.txt";
  private static final String HEADER = "sabia backup ";
  private static final int VERSION = 4;
  private static final String SET_LISTS = "set-lists.txt";
  private static final String SETTINGS = "settings.yaml";

  /** Ids only rise, so a higher one would leave too few for the songs to come. */
  private static final int MAX_KEPT_ID = 1_000_000;

  private static final int MAX_ENTRIES = 20_000;
  private static final int MAX_ENTRY_BYTES = 16 << 20;
  private static final long MAX_TOTAL_BYTES = 512L << 20;

  /**
   * What a restoring did.
   *
   * @param present how many of the backup's songs the library had already
   * @param files how many of the other files were added
   * @param faults a sentence for each thing that was left out
   * @param settings the text of the backup's settings file, for the caller to put in place
   */
  public record Restored(int added, int present, int files, List<String> faults, String settings) {}

  /** Throws a {@link SabiaException} unless a text is a style. */
  @FunctionalInterface
  public interface StyleCheck {
    void require(String name, String text);
  }

  private final SongLibrary library;

  public Backup(SongLibrary library) {
    this.library = library;
  }

  /** Damaged songs go in too: their text may be all that is left of them. */
  public void write(OutputStream out, String settings) throws IOException {
    try (ZipOutputStream zip = new ZipOutputStream(out)) {
      put(zip, MANIFEST, (HEADER + VERSION + "\n").getBytes(UTF_8));
      put(zip, SETTINGS, settings.getBytes(UTF_8));
      put(zip, SET_LISTS, library.setListFile().bytes());
      List<String> ids = new ArrayList<>();
      for (int number : library.songFolders().numbers()) {
        Optional<SongFolders.Pair> song = library.songFolders().readBoth(Integer.toString(number));
        if (song.isPresent()) {
          put(zip, "songs/" + number + "/original", song.get().original());
          put(zip, "songs/" + number + "/prepared", song.get().prepared());
          ids.add(Integer.toString(number));
        }
      }
      // Sound hardly shrinks, and the instrument may be playing.
      zip.setLevel(Deflater.NO_COMPRESSION);
      new BackupFiles(library.folders()).write(zip, ids);
    }
  }

  /** The whole archive is checked before anything is changed. */
  public Restored restore(Path archive, StyleCheck styles) {
    try (ZipFile zip = new ZipFile(archive.toFile())) {
      Set<Integer> numbers = check(zip);
      List<SetList> lists = SetListFile.parse("The backup's " + SET_LISTS, read(zip, SET_LISTS));
      String settings = new String(read(zip, SETTINGS), UTF_8);
      List<StoredSong> all = new ArrayList<>(library.list().songs());
      List<StoredSong> unmatched = new ArrayList<>(all);
      Map<String, String> newIds = new HashMap<>();
      List<String> faults = new ArrayList<>();
      int before = unmatched.size();
      boolean exact = numbers.stream().allMatch(n -> n <= MAX_KEPT_ID) && isUntouched();
      if (exact) {
        for (StoredSong bundled : all) {
          if (!numbers.contains(SongFolders.number(bundled.id()))) {
            library.remove(bundled.id());
          }
        }
        all.clear();
      }
      for (int number : numbers) {
        try {
          newIds.put(Integer.toString(number), restoreSong(zip, number, exact, all, unmatched));
        } catch (SabiaException e) {
          faults.add("Song " + number + " of the backup was left out: " + e.getMessage());
        }
      }
      restoreSetLists(lists, newIds);
      int files = new BackupFiles(library.folders()).restore(zip, newIds, styles, faults::add);
      int present = before - unmatched.size();
      return new Restored(newIds.size() - present, present, files, faults, settings);
    } catch (IOException | IllegalArgumentException e) {
      throw new SabiaException("That file is damaged, or is not a backup; choose another.", e);
    }
  }

  /**
   * Whether the library holds no work of the user's: no set list, and only bundled songs as they
   * came.
   */
  private boolean isUntouched() throws IOException {
    SongFolders songFolders = library.songFolders();
    List<SongFile> bundled = BundledSongs.list();
    List<Integer> numbers = songFolders.numbers();
    LibraryContents all = library.list();
    if (!all.automatic()
        || !all.faults().isEmpty()
        || numbers.size() != all.songs().size()
        || numbers.size() > bundled.size()) {
      return false;
    }
    SongReader reader = new SongReader(library.folders());
    for (int i = 0; i < numbers.size(); i++) {
      StoredSong here = all.songs().get(i);
      if (!songFolders.hasOriginal(here.id(), bundled.get(i).content())
          || songFolders.hasBacking(here.id())
          || !here.song().choices().equals(SongChoices.NONE)) {
        return false;
      }
      Song asBundled = reader.read(bundled.get(i), null);
      if (!asBundled.title().equals(here.song().title())
          || !asBundled.language().equals(here.song().language())) {
        return false;
      }
    }
    return true;
  }

  /** Returns the numbers of the songs. */
  private static Set<Integer> check(ZipFile zip) throws IOException {
    int version = SetListFile.versionAfter(HEADER, new String(read(zip, MANIFEST), UTF_8));
    if (version < 1 || version > VERSION) {
      throw new SabiaException(
          version > VERSION
              ? "That backup was made by a newer Sabiá; update Sabiá."
              : "That file is not a backup of Sabiá; choose another.");
    }
    if (zip.size() > MAX_ENTRIES) {
      throw tooLarge();
    }
    Set<Integer> numbers = new TreeSet<>();
    long totalBytes = 0;
    long largeBytes = 0;
    for (ZipEntry entry : zip.stream().toList()) {
      if (BackupFiles.mayBeLarge(entry)) {
        largeBytes += entry.getSize();
        if (entry.getSize() > MAX_LARGE_ENTRY_BYTES || largeBytes > MAX_BYTES) {
          throw tooLarge();
        }
        BackupFiles.copy(zip, entry, OutputStream.nullOutputStream());
        continue;
      }
      totalBytes += read(zip, entry.getName()).length;
      if (totalBytes > MAX_TOTAL_BYTES) {
        throw tooLarge();
      }
      String[] names = entry.getName().split("/", -1);
      if (names.length == 3 && names[0].equals("songs") && SongFolders.number(names[1]) > 0) {
        numbers.add(SongFolders.number(names[1]));
      }
    }
    return numbers;
  }

  /** Returns the song's id here. In an exact copy that is the one that it had. */
  private String restoreSong(
      ZipFile zip, int number, boolean exact, List<StoredSong> all, List<StoredSong> unmatched)
      throws IOException {
    byte[] original = read(zip, "songs/" + number + "/original");
    StoredSong saved;
    try {
      saved = new SongCodec().decode("", read(zip, "songs/" + number + "/prepared"));
    } catch (IOException e) {
      SongFile file = new SongFile("Song " + number, original);
      saved = new StoredSong("", file.name(), library.reader().read(file, null));
    }
    String id = Integer.toString(number);
    for (int i = 0; i < unmatched.size(); i++) {
      StoredSong here = unmatched.get(i);
      if ((!exact || here.id().equals(id))
          && here.song().title().equals(saved.song().title())
          && here.song().language().equals(saved.song().language())
          && (exact || isAsChosen(here.song(), saved.song()))
          && library.songFolders().hasOriginal(here.id(), original)) {
        unmatched.remove(i);
        if (!exact) {
          return here.id();
        }
        break;
      }
    }
    LibraryContents.requireRoom(all);
    SongFile file = new SongFile(saved.fileName(), original);
    StoredSong added =
        exact ? library.storeAs(id, file, saved.song()) : library.store(file, saved.song());
    all.add(added);
    return added.id();
  }

  /** A key or a tempo does not make another song, but corrected words do. */
  private static boolean isAsChosen(Song here, Song saved) {
    String words = saved.choices().words();
    return words == null || words.equals(here.choices().words());
  }

  /** The backup's lists come first, so that they have the bank numbers that they had. */
  private void restoreSetLists(List<SetList> saved, Map<String, String> newIds) throws IOException {
    if (saved.isEmpty()) {
      return;
    }
    List<SetList> lists = new ArrayList<>();
    LibraryContents now = library.list();
    List<SetList> own = new ArrayList<>(now.automatic() ? List.of() : now.setLists());
    String gap = null;
    for (SetList list : saved) {
      List<String> ids = new ArrayList<>();
      for (String id : list.songIds()) {
        if (gap == null && !newIds.containsKey(id)) {
          gap = library.songFolders().claim();
        }
        ids.add(newIds.getOrDefault(id, String.valueOf(gap)));
      }
      SetList restored = new SetList(list.name(), ids);
      own.removeIf(other -> likeness(other, now).equals(likeness(restored, now)));
      lists.add(restored);
    }
    lists.addAll(own);
    library.saveSetLists(lists);
  }

  /** One missing song is as good as another. */
  private static SetList likeness(SetList list, LibraryContents library) {
    return new SetList(
        list.name(),
        list.songIds().stream().map(id -> library.find(id).isPresent() ? id : "").toList());
  }

  /** An absent entry is empty. */
  private static byte[] read(ZipFile zip, String name) throws IOException {
    ZipEntry entry = zip.getEntry(name);
    if (entry == null) {
      return new byte[0];
    }
    if (entry.getSize() > MAX_ENTRY_BYTES) {
      throw tooLarge();
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream((int) entry.getSize());
    BackupFiles.copy(zip, entry, bytes);
    return bytes.toByteArray();
  }

  private static void put(ZipOutputStream zip, String name, byte[] bytes) throws IOException {
    zip.putNextEntry(new ZipEntry(name));
    zip.write(bytes);
    zip.closeEntry();
  }

  private static SabiaException tooLarge() {
    return new SabiaException(
        "That archive is over a backup's limits (20,000 files, 16 MB each, 512 MB in all;"
            + " sound and voices, 4 GB each, 32 GB in all).");
  }
}
