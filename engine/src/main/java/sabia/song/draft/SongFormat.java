package sabia.song.draft;

import java.util.List;
import sabia.song.SongFile;

/** A kind of song file. {@link sabia.song.read.SongReader} registers each. */
public interface SongFormat {
  /** Judges by content, never by the file's name. */
  boolean recognises(SongInput input);

  /** Writes what the file says into the draft; pronouncing comes after. */
  void read(SongInput input, SongDraft draft);

  /** Each song of a file that has several, as a file of its own; none for a file of one song. */
  default List<SongFile> songs(SongInput input) {
    return List.of();
  }
}
