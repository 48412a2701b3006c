package sabia.sound.server;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import sabia.library.SongCodec;
import sabia.link.SoundCommand;
import sabia.perform.position.Repertoire;
import sabia.song.Song;

/** The songs that the host has handed over, by their keys. */
final class HeldSongs {
  private static final class Held {
    final long key;
    final Song song;

    /** The last repertoire that had it. */
    int edition;

    Held(long key, Song song, int edition) {
      this.key = key;
      this.song = song;
      this.edition = edition;
    }
  }

  private final SongCodec codec = new SongCodec();
  private final Map<Long, Held> byKey = new HashMap<>();
  private Repertoire repertoire = Repertoire.EMPTY;
  private int edition;

  /**
   * The audio thread may still be playing from the repertoire before, so that one's are here too.
   */
  private volatile Held[] playable = {};

  void add(SoundCommand.AddSong add) {
    try {
      if (!byKey.containsKey(add.key())) {
        byKey.put(add.key(), new Held(add.key(), codec.decode(add.prepared()), edition));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** If a song is missing it throws, and the repertoire stays as it was. */
  Repertoire use(SoundCommand.UseSongs use) {
    List<Repertoire.ProgramBank> banks = new ArrayList<>();
    for (SoundCommand.SongKeys list : use.setLists()) {
      Song[] songs = new Song[list.keys().length];
      for (int i = 0; i < songs.length; i++) {
        Held held = byKey.get(list.keys()[i]);
        if (held == null) {
          throw new IllegalArgumentException("a set list has a song that was not handed over");
        }
        held.edition = edition + 1;
        songs[i] = held.song;
      }
      banks.add(new Repertoire.ProgramBank(list.name(), Arrays.asList(songs)));
    }
    for (Iterator<Held> all = byKey.values().iterator(); all.hasNext(); ) {
      if (all.next().edition < edition) {
        all.remove();
      }
    }
    edition++;
    playable = byKey.values().toArray(new Held[0]);
    repertoire = repertoire.revised(banks);
    return repertoire;
  }

  Optional<Song> find(long key) {
    return Optional.ofNullable(byKey.get(key)).map(held -> held.song);
  }

  /** For the audio thread, when it opens a song. */
  @SuppressWarnings("ReferenceEquality") // Comparing two songs would walk, and allocate.
  long keyOf(Song song) {
    for (Held held : playable) {
      if (held.song == song) {
        return held.key;
      }
    }
    return 0;
  }
}
