package sabia.library;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import sabia.song.Song;
import sabia.song.SongFile;

/** Reads and pronounces a song as a {@link sabia.song.read.SongReader} does, here or elsewhere. */
@FunctionalInterface
public interface SongPreparer {
  Song read(SongFile file, @Nullable String language);

  /** A song as bytes, to pass from one process to another. */
  static byte[] pack(Song song) throws IOException {
    return SongCodec.encode("", song);
  }

  static Song unpack(byte[] bytes) throws IOException {
    return new SongCodec().decode("", bytes).song();
  }
}
