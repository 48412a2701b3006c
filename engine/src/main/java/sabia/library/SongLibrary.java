package sabia.library;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import sabia.SabiaException;
import sabia.files.AtomicFile;
import sabia.files.Folders;
import sabia.song.Song;
import sabia.song.SongChoices;
import sabia.song.SongFile;
import sabia.song.read.BundledSongs;
import sabia.song.read.SongReader;

/**
 * The user's songs and set lists. Each song is kept as it came and as it was prepared, so opening
 * it needs no espeak-ng. Several threads and processes may use one library at once.
 */
public final class SongLibrary {
  /** A file lock keeps out other processes, but not other threads. */
  private static final Object STOCKING = new Object();

  private static final String ALL_SONGS = "All songs";

  private final Folders folders;
  private final SongPreparer preparer;
  private final Path root;
  private final SongFolders songFolders;
  private final SetListFile setLists;

  public SongLibrary(Folders folders) {
    this(folders, (file, language) -> new SongReader(folders).read(file, language));
  }

  public SongLibrary(Folders folders, SongPreparer preparer) {
    this.preparer = preparer;
    this.folders = folders;
    this.root = folders.home().resolve("songs");
    this.songFolders = new SongFolders(root);
    this.setLists = new SetListFile(folders.home().resolve("set-lists.txt"));
  }

  /** Opens everything. It never fails: what does not open is among the faults. */
  public LibraryContents list() {
    return list(List.of());
  }

  /** The same, but takes the known songs as they are instead of opening them again. */
  public LibraryContents list(List<StoredSong> known) {
    List<String> faults = new ArrayList<>();
    stockIfNew(faults);
    List<String> ids = new ArrayList<>();
    List<StoredSong> songs = openAll(known, ids, faults);
    Set<String> damaged = new LinkedHashSet<>(ids);
    for (StoredSong song : songs) {
      damaged.remove(song.id());
    }
    List<SetList> lists = List.of();
    try {
      lists = setLists.read();
    } catch (SabiaException e) {
      faults.add(String.valueOf(e.getMessage()));
    }
    return new LibraryContents(
        songs,
        lists.isEmpty() ? allSongs(ids) : lists,
        lists.isEmpty(),
        faults,
        List.copyOf(damaged));
  }

  public StoredSong open(String id) {
    requireSong(id);
    return open(id, new SongCodec());
  }

  /** The song's file, byte for byte as it was added or last edited. */
  public byte[] original(String id) {
    requireSong(id);
    try {
      return songFolders.readOriginal(id);
    } catch (IOException e) {
      throw new SabiaException(
          songFolders.original(id) + " could not be read; add the song again.", e);
    }
  }

  public StoredSong add(Path file, @Nullable String language) {
    return add(SongFile.of(file), language);
  }

  /** Adds a new song, whatever its name, and returns once it is safely on the disk. */
  public StoredSong add(String fileName, byte[] content, @Nullable String language) {
    return add(new SongFile(fileName, content), language);
  }

  private StoredSong add(SongFile file, @Nullable String language) {
    return add(file, new SongChange(null, null, language));
  }

  /** Adds a song with the title, language and choices that a change gives. */
  public StoredSong add(SongFile file, SongChange chosen) {
    Song song = SongChange.titled(reader().read(file, chosen.language()), chosen.title());
    song = chosen.choices() == null ? song : song.withChoices(chosen.choices());
    stockIfNew(new ArrayList<>());
    return store(file, song);
  }

  /** Adds each song that a file has, or none if one of them cannot be read. */
  public List<StoredSong> addAll(SongFile file, @Nullable String language) {
    List<SongFile> files = SongReader.songsIn(file);
    List<Song> songs = files.stream().map(one -> reader().read(one, language)).toList();
    stockIfNew(new ArrayList<>());
    return IntStream.range(0, files.size())
        .mapToObj(i -> store(files.get(i), songs.get(i)))
        .toList();
  }

  /** A song as it stands, to base an edit on. */
  public SongRevision revision(String id) {
    try {
      SongFolders.Pair both = songFolders.readBoth(id).orElseThrow(() -> noSuchSong(id));
      StoredSong stored = new SongCodec().decode(id, both.prepared());
      return new SongRevision(stored, new SongFile(stored.fileName(), both.original()), both.tag());
    } catch (IOException e) {
      throw unreadable(id, e);
    }
  }

  /** What an edit would make of a song. Nothing is saved. */
  public Song tryOut(SongRevision base, SongChange change) {
    Song old = base.stored().song();
    SongChoices chosen = change.choices();
    String words = (chosen == null ? old.choices() : chosen).words();
    boolean rewords =
        !Objects.equals(words, old.choices().words())
            || (words != null && change.language() != null);
    if (!rewords) {
      return change.applyTo(old, base::file, reader());
    }
    Song written =
        new SongChange(base.file(), change.title(), change.language(), chosen)
            .applyTo(old, base::file, reader());
    return words == null ? written : new SongReader(folders).correct(written, words);
  }

  /** Saves an edit; or nothing, if the song has changed or gone since the revision. */
  public Optional<StoredSong> edit(SongRevision base, SongChange change) {
    Song song = tryOut(base, change);
    SongFile file = change.file() == null ? base.file() : change.file();
    String id = base.stored().id();
    try {
      var next = new SongFolders.Pair(file.content(), SongCodec.encode(file.name(), song));
      return songFolders.replace(id, base.tag(), next)
          ? Optional.of(new StoredSong(id, file.name(), song))
          : Optional.empty();
    } catch (IOException e) {
      throw unwritable(e);
    }
  }

  /** Brings back one of the songs last removed, with its id and so its folders in set lists. */
  public void undoRemove(String id) {
    try {
      if (!songFolders.bringBack(id)) {
        throw new SabiaException("Song " + id + " is gone for good; add it again.");
      }
    } catch (IOException e) {
      throw unwritable(e);
    }
  }

  /** Removes a song, damaged or not. */
  public void remove(String id) {
    requireSong(id);
    try {
      songFolders.remove(id);
    } catch (IOException e) {
      throw unwritable(e);
    }
  }

  /** Those that the user has made. A damaged file is refused, so that no edit overwrites it. */
  public List<SetList> ownSetLists() {
    return setLists.read();
  }

  /** Replaces all the set lists. With none, the songs are listed in the order they were added. */
  public void saveSetLists(List<SetList> lists) {
    for (SetList list : lists) {
      for (String id : list.songIds()) {
        if (SongFolders.number(id) == 0) {
          throw noSuchSong(id);
        }
      }
    }
    try {
      setLists.write(lists);
    } catch (IOException e) {
      throw unwritable(e);
    }
  }

  Folders folders() {
    return folders;
  }

  SongFolders songFolders() {
    return songFolders;
  }

  SetListFile setListFile() {
    return setLists;
  }

  SongPreparer reader() {
    return preparer;
  }

  private List<StoredSong> openAll(List<StoredSong> known, List<String> ids, List<String> faults) {
    Map<String, StoredSong> byId = new HashMap<>();
    for (StoredSong song : known) {
      byId.put(song.id(), song);
    }
    List<StoredSong> songs = new ArrayList<>();
    SongCodec codec = new SongCodec();
    try {
      for (int number : songFolders.numbers()) {
        String id = Integer.toString(number);
        if (!songFolders.holds(id)) {
          continue;
        }
        try {
          StoredSong song = byId.get(id);
          songs.add(song != null ? song : open(id, codec));
          ids.add(id);
        } catch (SabiaException e) {
          if (songFolders.holds(id)) {
            faults.add(String.valueOf(e.getMessage()));
            ids.add(id);
          }
        }
      }
    } catch (IOException e) {
      faults.add(root + " could not be read; check that it is a folder, and its permissions.");
    }
    return songs;
  }

  private StoredSong open(String id, SongCodec codec) {
    try {
      return codec.decode(id, songFolders.readPrepared(id));
    } catch (IOException e) {
      throw unreadable(id, e);
    }
  }

  private SabiaException unreadable(String id, IOException cause) {
    return new SabiaException(
        cause instanceof SongCodec.NewerVersionException
            ? "Song " + id + " was saved by a newer Sabiá; update Sabiá."
            : "Song %s is damaged; add it again from %s, then remove this copy."
                .formatted(id, songFolders.original(id)),
        cause);
  }

  private static List<SetList> allSongs(List<String> ids) {
    return ids.isEmpty() ? List.of(new SetList(ALL_SONGS, ids)) : SetList.holding(ALL_SONGS, ids);
  }

  /** Adds the bundled songs, once. A try that fails or is cut short is taken up the next time. */
  private void stockIfNew(List<String> faults) {
    Path done = root.resolve(".stocked");
    if (Files.exists(done)) {
      return;
    }
    synchronized (STOCKING) {
      try (FileChannel lock =
          FileChannel.open(Files.createDirectories(root).resolve(".lock"), CREATE, WRITE)) {
        lock.lock();
        if (!Files.exists(done)) {
          stock();
          AtomicFile.write(done, new byte[0]);
        }
      } catch (IOException e) {
        faults.add(String.valueOf(unwritable(e).getMessage()));
      } catch (SabiaException e) {
        faults.add(String.valueOf(e.getMessage()));
      }
    }
  }

  private void stock() {
    List<String> present =
        openAll(List.of(), new ArrayList<>(), new ArrayList<>()).stream()
            .map(StoredSong::fileName)
            .toList();
    SongReader reader = new SongReader(folders);
    for (SongFile file : BundledSongs.list()) {
      if (!present.contains(file.name())) {
        store(file, reader.read(file, null));
      }
    }
  }

  StoredSong store(SongFile file, Song song) {
    try {
      String id = songFolders.add(file.content(), SongCodec.encode(file.name(), song));
      return new StoredSong(id, file.name(), song);
    } catch (IOException e) {
      throw unwritable(e);
    }
  }

  /** Takes the place of any song that has the id. */
  StoredSong storeAs(String id, SongFile file, Song song) {
    try {
      songFolders.put(
          id, new SongFolders.Pair(file.content(), SongCodec.encode(file.name(), song)));
      return new StoredSong(id, file.name(), song);
    } catch (IOException e) {
      throw unwritable(e);
    }
  }

  private void requireSong(String id) {
    if (!songFolders.holds(id)) {
      stockIfNew(new ArrayList<>());
    }
    if (!songFolders.holds(id)) {
      throw noSuchSong(id);
    }
  }

  public static SabiaException noSuchSong(String id) {
    return new SabiaException("There is no song \"" + id + "\"; `sabia songs list` shows the ids.");
  }

  private SabiaException unwritable(IOException cause) {
    return new SabiaException(
        folders.home() + " could not be written; check its permissions and free space.", cause);
  }
}
