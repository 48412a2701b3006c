package sabia.host.stage;

import java.util.ArrayList;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import sabia.library.SongCodec;
import sabia.link.Digest;
import sabia.link.SoundCommand;
import sabia.perform.position.Repertoire;
import sabia.song.Song;

/**
 * A repertoire as the sound process is given it. A song's key comes from its content, so a new host
 * gives it the key that the last one did. Immutable.
 */
final class KeyedSongs {
  static final KeyedSongs NONE = new KeyedSongs(Repertoire.EMPTY, new IdentityHashMap<>());

  /** A song, and the command that hands it over. */
  record Keyed(Song song, SoundCommand.AddSong add) {}

  /** A song's place. */
  record Listed(int setList, int program) {}

  private final Repertoire repertoire;
  private final IdentityHashMap<Song, Keyed> bySong = new IdentityHashMap<>();
  private final Map<Long, Keyed> byKey = new LinkedHashMap<>();
  private final SoundCommand.UseSongs command;

  private KeyedSongs(Repertoire repertoire, IdentityHashMap<Song, Keyed> known) {
    this.repertoire = repertoire;
    for (Repertoire.ProgramBank list : repertoire.setLists()) {
      for (Song song : list.songs()) {
        Keyed keyed = known.get(song);
        if (keyed != null) {
          bySong.put(song, keyed);
          byKey.put(keyed.add().key(), keyed);
        }
      }
    }
    List<SoundCommand.SongKeys> lists = new ArrayList<>();
    long digest = 1;
    for (Repertoire.ProgramBank list : repertoire.setLists()) {
      long[] keys = new long[list.songs().size()];
      digest = 31 * digest + list.name().hashCode();
      for (int i = 0; i < keys.length; i++) {
        keys[i] = keyed(list.songs().get(i)).add().key();
        digest = 31 * digest + keys[i];
      }
      lists.add(new SoundCommand.SongKeys(list.name(), keys));
    }
    command = new SoundCommand.UseSongs(lists, Long.hashCode(digest) | 1);
  }

  /** Only songs that this one lacks are encoded anew. */
  KeyedSongs revised(Repertoire next) {
    return new KeyedSongs(next, bySong);
  }

  Repertoire repertoire() {
    return repertoire;
  }

  SoundCommand.UseSongs command() {
    return command;
  }

  Collection<Keyed> all() {
    return byKey.values();
  }

  @Nullable Song song(long key) {
    Keyed keyed = byKey.get(key);
    return keyed == null ? null : keyed.song();
  }

  @Nullable Long keyOf(Song song) {
    Keyed keyed = bySong.get(song);
    return keyed == null ? null : keyed.add().key();
  }

  @Nullable Song at(int setList, int program) {
    List<Repertoire.ProgramBank> lists = repertoire.setLists();
    return setList < lists.size() && program < lists.get(setList).songs().size()
        ? lists.get(setList).songs().get(program)
        : null;
  }

  /** Where a key is: the place given if it is there, else the first from that set list on. */
  Listed find(long key, Listed guess) {
    List<SoundCommand.SongKeys> lists = command.setLists();
    for (int i = 0; i < lists.size(); i++) {
      int list = (guess.setList() + i) % lists.size();
      long[] keys = lists.get(list).keys();
      if (list == guess.setList()
          && guess.program() < keys.length
          && keys[guess.program()] == key) {
        return guess;
      }
      for (int program = 0; program < keys.length; program++) {
        if (keys[program] == key) {
          return new Listed(list, program);
        }
      }
    }
    return guess;
  }

  /** Twins get keys of their own, as they may have backings of their own. */
  private Keyed keyed(Song song) {
    Keyed keyed = bySong.get(song);
    if (keyed == null) {
      byte[] prepared = SongCodec.encode(song);
      long key = Digest.of(prepared);
      while (byKey.containsKey(key)) {
        key++;
      }
      keyed = new Keyed(song, new SoundCommand.AddSong(key, prepared));
      bySong.put(song, keyed);
      byKey.put(key, keyed);
    }
    return keyed;
  }
}
