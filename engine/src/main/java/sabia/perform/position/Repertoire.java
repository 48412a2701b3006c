package sabia.perform.position;

import java.util.IdentityHashMap;
import java.util.List;
import sabia.song.Song;

/** The songs that can be played. Bank select picks a set list, and program change a song in it. */
public final class Repertoire {
  public static final Repertoire EMPTY = new Repertoire(List.of());

  private final List<ProgramBank> setLists;
  private final PlayableLyric[][] lyrics;

  /** Songs in playing order. */
  public record ProgramBank(String name, List<Song> songs) {
    public ProgramBank {
      songs = List.copyOf(songs);
    }
  }

  public Repertoire(List<ProgramBank> setLists) {
    this(setLists, new IdentityHashMap<>());
  }

  private Repertoire(List<ProgramBank> setLists, IdentityHashMap<Song, PlayableLyric> made) {
    this.setLists = List.copyOf(setLists);
    lyrics = new PlayableLyric[setLists.size()][];
    for (int list = 0; list < lyrics.length; list++) {
      List<Song> songs = setLists.get(list).songs();
      lyrics[list] = new PlayableLyric[songs.size()];
      for (int i = 0; i < songs.size(); i++) {
        lyrics[list][i] = made.computeIfAbsent(songs.get(i), PlayableLyric::new);
      }
    }
  }

  /** A repertoire of other set lists. Only songs that this one lacks are made ready anew. */
  public Repertoire revised(List<ProgramBank> newSetLists) {
    IdentityHashMap<Song, PlayableLyric> made = new IdentityHashMap<>(songsIn(0) + 1);
    for (PlayableLyric[] list : lyrics) {
      for (PlayableLyric lyric : list) {
        made.put(lyric.song(), lyric);
      }
    }
    return new Repertoire(newSetLists, made);
  }

  /** One set list, with no name. */
  public static Repertoire of(List<Song> songs) {
    return new Repertoire(List.of(new ProgramBank("", songs)));
  }

  public List<ProgramBank> setLists() {
    return setLists;
  }

  /** How many songs a set list has; 0 if there is no such list. */
  int songsIn(int setList) {
    return setList >= 0 && setList < lyrics.length ? lyrics[setList].length : 0;
  }

  PlayableLyric lyric(int setList, int song) {
    return lyrics[setList][song];
  }
}
