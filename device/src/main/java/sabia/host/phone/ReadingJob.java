package sabia.host.phone;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import sabia.SabiaException;
import sabia.files.Folders;
import sabia.library.SongPreparer;
import sabia.song.Song;
import sabia.song.SongFile;
import sabia.song.read.SongReader;
import sabia.threads.ChildProcess;

/** Reads a large song in a child process, whose memory and garbage are not the instrument's. */
public final class ReadingJob implements ChildProcess.Job {
  /** Ten times a long lyric, and still read in a moment. */
  static final int SMALL_BYTES = 32 << 10;

  /** What the user wrote goes in files, so that none of it is ever on a command line. */
  private static final List<String> FILES = List.of("name", "language", "content", "song");

  static Song read(Folders folders, SongFile file, @Nullable String language) {
    byte[] content = file.content();
    boolean zipped = content.length > 1 && content[0] == 'P' && content[1] == 'K';
    if (content.length <= SMALL_BYTES && !zipped) {
      return new SongReader(folders).read(file, language);
    }
    try {
      Path folder = Files.createTempDirectory("sabia");
      try {
        Files.write(folder.resolve("name"), file.name().getBytes(UTF_8));
        Files.write(folder.resolve("content"), content);
        if (language != null) {
          Files.write(folder.resolve("language"), language.getBytes(UTF_8));
        }
        List<String> arguments =
            List.of(folder.toString(), folders.home().toString(), folders.cache().toString());
        ChildProcess.run(ReadingJob.class, arguments, progress -> {});
        return SongPreparer.unpack(Files.readAllBytes(folder.resolve("song")));
      } finally {
        for (String name : FILES) {
          Files.deleteIfExists(folder.resolve(name));
        }
        Files.delete(folder);
      }
    } catch (IOException e) {
      throw new SabiaException(file.name() + " could not be read; free some temporary space.", e);
    }
  }

  @Override
  public void run(List<String> arguments, Consumer<String> progress) throws IOException {
    Path folder = Path.of(arguments.get(0));
    Path language = folder.resolve("language");
    Song song =
        new SongReader(new Folders(Path.of(arguments.get(1)), Path.of(arguments.get(2))))
            .read(
                Files.readString(folder.resolve("name")),
                Files.readAllBytes(folder.resolve("content")),
                Files.exists(language) ? Files.readString(language) : null);
    Files.write(folder.resolve("song"), SongPreparer.pack(song));
  }
}
