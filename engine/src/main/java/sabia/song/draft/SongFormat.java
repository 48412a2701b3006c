package sabia.song.draft;

/** A kind of song file. {@link sabia.song.read.SongReader} registers each. */
public interface SongFormat {
  /** Judges by content, never by the file's name. */
  boolean recognises(SongInput input);

  /** Writes what the file says into the draft; pronouncing comes after. */
  void read(SongInput input, SongDraft draft);
}
