package sabia.host.band;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import sabia.SabiaException;
import sabia.files.Folders;
import sabia.library.LibraryContents;
import sabia.library.SetList;
import sabia.library.SongLibrary;
import sabia.library.StoredSong;
import sabia.perform.position.Position;
import sabia.song.Song;

/** Finds the files behind the open song, and behind the songs that come after it. */
final class BackingRequests {
  private final Folders folders;
  private final @Nullable Path onlySong;
  private List<StoredSong> known;

  BackingRequests(Folders folders, @Nullable Path onlySong, List<StoredSong> known) {
    this.folders = folders;
    this.onlySong = onlySong;
    this.known = known;
  }

  /** The open song's comes first. There are none if the library does not have it. */
  List<BackingRequest> from(Position position, Song song, int transpose, int most) {
    if (onlySong != null) {
      return List.of(request(onlySong.toAbsolutePath().toString(), song, transpose));
    }
    SongLibrary library = new SongLibrary(folders);
    LibraryContents all = library.list(known);
    known = all.songs();
    List<SetList> banks = all.banks();
    List<String> ids =
        position.setList() < banks.size() ? banks.get(position.setList()).songIds() : List.of();
    if (position.program() >= ids.size() || !holds(library, ids.get(position.program()), song)) {
      // Another process has changed the library since the instrument was given its songs.
      return known.stream()
          .filter(stored -> stored.song().equals(song))
          .limit(1)
          .map(stored -> request(stored.id(), song, transpose))
          .toList();
    }
    List<BackingRequest> requests =
        new ArrayList<>(List.of(request(ids.get(position.program()), song, transpose)));
    for (int i = 1; i < Math.min(most, ids.size()); i++) {
      all.find(ids.get((position.program() + i) % ids.size()))
          .ifPresent(stored -> requests.add(request(stored.id(), stored.song(), transpose)));
    }
    return requests;
  }

  /** Asks the disk, since the song may have been edited. */
  private static boolean holds(SongLibrary library, String id, Song song) {
    try {
      return library.open(id).song().equals(song);
    } catch (SabiaException goneOrDamaged) {
      return false;
    }
  }

  private BackingRequest request(String name, Song song, int transpose) {
    return new BackingRequest(
        folders,
        name,
        !song.melody().isEmpty(),
        transpose + song.transpose(),
        song.choices().tempoPercent());
  }
}
