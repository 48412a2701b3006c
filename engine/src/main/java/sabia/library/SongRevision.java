package sabia.library;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import sabia.song.Song;
import sabia.song.SongFile;

/**
 * A song and its file, as they were at one moment.
 *
 * @param tag differs once either has changed
 */
public record SongRevision(StoredSong stored, SongFile file, String tag) {
  /** Differs once the words, title or language have changed, but not for a key or a tempo. */
  public String wordsTag() {
    Song song = stored.song();
    String chosen = song.title() + "\n" + song.language() + "\n" + song.choices().words();
    return tagOf(file.content(), chosen.getBytes(StandardCharsets.UTF_8));
  }

  static String tagOf(byte[] original, byte[] prepared) {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      digest.update(original);
      return HexFormat.of().formatHex(digest.digest(prepared), 0, 12);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JDK has SHA-256", e);
    }
  }
}
