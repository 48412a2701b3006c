package sabia.library;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import sabia.SabiaException;
import sabia.perform.position.Repertoire;
import sabia.phonetics.Phoneme;
import sabia.phonetics.Syllable;
import sabia.song.LyricLine;
import sabia.song.Song;
import sabia.song.Step;

/**
 * The whole library at one moment.
 *
 * @param songs those that opened, oldest first
 * @param setLists in the order of bank select, at least one. They keep the ids of songs that are
 *     removed or damaged, so that the others keep their program numbers
 * @param automatic whether the user has made no set list, so that these merely hold all the songs
 * @param faults a sentence for each thing that did not open
 * @param damagedIds of the songs that are there and did not open
 */
public record LibraryContents(
    List<StoredSong> songs,
    List<SetList> setLists,
    boolean automatic,
    List<String> faults,
    List<String> damagedIds) {
  private static final int MAX_SONGS = 5000;
  private static final int MAX_SYLLABLES = 1_000_000;

  /** Holds the program number of a song that is gone or damaged, and sings a plain vowel. */
  private static final Song MISSING =
      new Song(
          "(missing song)",
          "und",
          null,
          0,
          List.of(new Step("a", new Syllable(List.of(), Phoneme.A, List.of()), true, false)),
          List.of(new LyricLine(0, 1, 1, true)),
          List.of(),
          List.of());

  public LibraryContents {
    songs = List.copyOf(songs);
    setLists = List.copyOf(setLists);
    faults = List.copyOf(faults);
    damagedIds = List.copyOf(damagedIds);
  }

  /** Refuses to let a library grow past what fits in the memory of the smallest Pi. */
  public static void requireRoom(List<StoredSong> songs) {
    if (songs.size() >= MAX_SONGS
        || songs.stream().mapToLong(s -> s.song().steps().size()).sum() >= MAX_SYLLABLES) {
      throw new SabiaException("The library is full; delete some songs.");
    }
  }

  public Optional<StoredSong> find(String id) {
    for (StoredSong song : songs) {
      if (song.id().equals(id)) {
        return Optional.of(song);
      }
    }
    return Optional.empty();
  }

  /** The song that has an id, or else a title in any case. Two of one title are refused. */
  public Optional<StoredSong> named(String idOrTitle) {
    Optional<StoredSong> byId = find(idOrTitle);
    List<StoredSong> found =
        songs.stream().filter(stored -> stored.song().title().equalsIgnoreCase(idOrTitle)).toList();
    if (byId.isEmpty() && found.size() > 1) {
      throw new SabiaException(
          "Songs %s are all called \"%s\"; give one of those ids."
              .formatted(
                  String.join(", ", found.stream().map(StoredSong::id).toList()), idOrTitle));
    }
    return byId.or(() -> found.stream().findFirst());
  }

  /** The set lists, and after them the songs that are in none, so that every song can be played. */
  public List<SetList> banks() {
    Set<String> listed = new HashSet<>();
    for (SetList list : setLists) {
      listed.addAll(list.songIds());
    }
    List<String> others = new ArrayList<>();
    for (StoredSong song : songs) {
      if (!listed.contains(song.id())) {
        others.add(song.id());
      }
    }
    List<SetList> banks = new ArrayList<>(setLists);
    banks.addAll(SetList.holding("Other songs", others));
    return banks;
  }

  /** The {@link #banks}, as an instrument takes them. */
  public Repertoire playable() {
    return new Repertoire(playableBanks());
  }

  public List<Repertoire.ProgramBank> playableBanks() {
    Map<String, Song> byId = new HashMap<>();
    for (StoredSong stored : songs) {
      byId.put(stored.id(), stored.song());
    }
    List<Repertoire.ProgramBank> lists = new ArrayList<>();
    for (SetList bank : banks()) {
      List<Song> programs = new ArrayList<>();
      for (String id : bank.songIds()) {
        programs.add(byId.getOrDefault(id, MISSING));
      }
      lists.add(new Repertoire.ProgramBank(bank.name(), programs));
    }
    return lists;
  }
}
