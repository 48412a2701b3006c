package sabia.library;

import java.util.ArrayList;
import java.util.List;
import sabia.SabiaException;

/** Songs in the order in which program changes pick them. */
public record SetList(String name, List<String> songIds) {
  /** As many as there are MIDI programs. */
  public static final int MAX_SONGS = 128;

  private static final int MAX_NAME_LENGTH = 100;

  public SetList {
    songIds = List.copyOf(songIds);
    if (songIds.size() > MAX_SONGS) {
      throw new SabiaException(
          "The set list \"" + name + "\" has over " + MAX_SONGS + " songs; split it in two.");
    }
  }

  /** A list whose name a user has just given. */
  public static SetList named(String name, List<String> ids) {
    if (name.length() > MAX_NAME_LENGTH) {
      throw new SabiaException(
          "A set list's name may have " + MAX_NAME_LENGTH + " letters at most.");
    }
    return new SetList(name, ids);
  }

  /** As many lists of one name as it takes to hold the songs. */
  static List<SetList> holding(String name, List<String> ids) {
    List<SetList> lists = new ArrayList<>();
    for (int first = 0; first < ids.size(); first += MAX_SONGS) {
      lists.add(new SetList(name, ids.subList(first, Math.min(ids.size(), first + MAX_SONGS))));
    }
    return lists;
  }
}
