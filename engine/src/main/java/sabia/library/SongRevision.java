package sabia.library;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import sabia.song.SongFile;

/**
 * A song and its file, as they were at one moment.
 *
 * @param tag differs once either has changed
 */
public record SongRevision(StoredSong stored, SongFile file, String tag) {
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
