package sabia.backing;

import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import sabia.SabiaException;
import sabia.audiofile.SoundFileStream;
import sabia.audiofile.StereoStream;
import sabia.files.AtomicFile;
import sabia.files.Folders;
import sabia.library.SongLibrary;

/** The recordings that the library's songs have in place of their own accompaniment. */
public final class SongBackings {
  private static final long MAX_BYTES = 1L << 30;

  private final Folders folders;

  public SongBackings(Folders folders) {
    this.folders = folders;
  }

  public Optional<Path> of(String songId) {
    return Optional.of(fileOf(songId)).filter(Files::exists);
  }

  /** Checks a sound file, and keeps a copy with the song. */
  public void put(String songId, Path recording) {
    new SongLibrary(folders).open(songId);
    if (recording.toFile().length() > MAX_BYTES) {
      throw new SabiaException(recording + " is over the 1 GB limit for a backing; split it.");
    }
    try (StereoStream stream = new SoundFileStream(recording)) {
      if (stream.read(new float[1], new float[1]) == 0) {
        throw new SabiaException(recording + " has no sound; export it again.");
      }
      AtomicFile.write(
          fileOf(songId), channel -> Files.copy(recording, Channels.newOutputStream(channel)));
    } catch (IOException e) {
      throw unwritable(e);
    }
  }

  /** Gives the song its own accompaniment back. */
  public void remove(String songId) {
    new SongLibrary(folders).open(songId);
    try {
      Files.deleteIfExists(fileOf(songId));
    } catch (IOException e) {
      throw unwritable(e);
    }
  }

  private Path fileOf(String songId) {
    if (!songId.matches("[0-9]+")) {
      throw new SabiaException(
          "There is no song \"" + songId + "\"; `sabia songs list` shows the ids.");
    }
    return folders.home().resolve("songs").resolve(songId).resolve("backing");
  }

  private SabiaException unwritable(IOException cause) {
    return new SabiaException(
        folders.home() + " could not be written; check its permissions and free space.", cause);
  }
}
