package sabia.perform.position;

import org.jspecify.annotations.Nullable;

/** Which song of the repertoire is open. */
public final class CurrentSong {
  private Repertoire repertoire = Repertoire.EMPTY;
  private int setList;
  private int song;

  public int setList() {
    return setList;
  }

  public int song() {
    return song;
  }

  public @Nullable PlayableLyric lyric() {
    return song < repertoire.songsIn(setList) ? repertoire.lyric(setList, song) : null;
  }

  /** Opens a song, and returns whether there is such a one. */
  public boolean choose(int newSetList, int newSong) {
    if (newSong < 0 || newSong >= repertoire.songsIn(newSetList)) {
      return false;
    }
    setList = newSetList;
    song = newSong;
    return true;
  }

  /** Opens a neighbour, going round the set list. */
  public boolean turn(int by) {
    int songs = repertoire.songsIn(setList);
    return songs > 0 && choose(setList, Math.floorMod(song + by, songs));
  }

  /** Many keyboards send a bank of their own sounds: one that names no set list keeps this one. */
  public boolean programChange(int bank, int program) {
    return choose(repertoire.songsIn(bank) > 0 ? bank : setList, program);
  }

  /** Takes an edited repertoire, and returns whether the open song is still in it. */
  public boolean revise(Repertoire edited) {
    PlayableLyric open = lyric();
    String listName = open == null ? "" : repertoire.setLists().get(setList).name();
    repertoire = edited;
    if (open != null && find(open, listName)) {
      return true;
    }
    boolean found = choose(setList, Math.min(song, edited.songsIn(setList) - 1));
    for (int list = 0; !found && list < edited.setLists().size(); list++) {
      found = choose(list, 0);
    }
    return false;
  }

  /** A song is known by its title or by its words, since an edit seldom changes both. */
  private boolean find(PlayableLyric open, String listName) {
    int oldSong = song;
    int best = 0;
    for (int list = 0; list < repertoire.setLists().size(); list++) {
      boolean sameList = repertoire.setLists().get(list).name().equals(listName);
      for (int index = 0; index < repertoire.songsIn(list); index++) {
        PlayableLyric other = repertoire.lyric(list, index);
        boolean sameTitle = other.hasTitleOf(open);
        boolean sameWords = other.hasWordsOf(open);
        int likeness =
            (sameTitle ? 8 : 0)
                + (sameWords ? 4 : 0)
                + (sameList ? 2 : 0)
                + (index == oldSong ? 1 : 0);
        if ((sameTitle || sameWords) && likeness > best) {
          best = likeness;
          choose(list, index);
        }
      }
    }
    return best > 0;
  }
}
