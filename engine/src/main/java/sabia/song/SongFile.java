package sabia.song;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import sabia.SabiaException;

/** A song as its user has it. The name is only ever shown, never opened. */
public final class SongFile {
  /** The most that a file of any format may have. */
  public static final int MAX_BYTES = 16 << 20;

  private final String name;
  private final byte[] content;

  public SongFile(String name, byte[] content) {
    this.name = name;
    if (content.length > MAX_BYTES) {
      throw new SabiaException(name + " is over the 16 MB limit for a song; split it into songs.");
    }
    this.content = content.clone();
  }

  /** Reads a file, but no further than the limit. */
  public static SongFile of(Path file) {
    if (Files.isDirectory(file)) {
      throw new SabiaException(file + " is a folder; name a lyric file.");
    }
    try (InputStream in = Files.newInputStream(file)) {
      return new SongFile(String.valueOf(file.getFileName()), in.readNBytes(MAX_BYTES + 1));
    } catch (NoSuchFileException e) {
      throw new SabiaException(file + " does not exist; check its name.", e);
    } catch (AccessDeniedException e) {
      throw new SabiaException(file + " may not be read; check its permissions.", e);
    } catch (IOException e) {
      throw new SabiaException(file + " could not be read (" + e.getMessage() + ").", e);
    }
  }

  public String name() {
    return name;
  }

  public byte[] content() {
    return content.clone();
  }
}
