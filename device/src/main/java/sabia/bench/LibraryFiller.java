package sabia.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import sabia.files.Folders;
import sabia.library.SongLibrary;
import sabia.song.read.BundledSongs;
import sabia.threads.ChildProcess;

/** Fills a new library to a number of songs, with copies of one that is as long as a pop song. */
public final class LibraryFiller implements ChildProcess.Job {
  static void fill(Folders folders, int songs) {
    ChildProcess.runAsEqual(
        LibraryFiller.class,
        List.of(folders.home().toString(), folders.cache().toString(), "" + songs),
        sentence -> {});
  }

  /** The words of the first four bundled songs. */
  static String lyric() {
    return BundledSongs.list().stream()
        .limit(4)
        .map(file -> new String(file.content(), UTF_8).replaceFirst("(?s)^---.*?\n---\n", ""))
        .collect(Collectors.joining("\n"));
  }

  @Override
  public void run(List<String> arguments, Consumer<String> progress) throws IOException {
    Folders folders = new Folders(Path.of(arguments.get(0)), Path.of(arguments.get(1)));
    int songs = Integer.parseInt(arguments.get(2));
    SongLibrary library = new SongLibrary(folders);
    String id = library.add("Medley.txt", lyric().getBytes(UTF_8), null).id();
    // Adding each in earnest would take minutes.
    Path model = folders.home().resolve("songs").resolve(id);
    for (int number = Integer.parseInt(id) + 1; number <= songs; number++) {
      Path copy = Files.createDirectory(model.resolveSibling("" + number));
      try (Stream<Path> files = Files.list(model)) {
        for (Path file : files.toList()) {
          Files.copy(file, copy.resolve(file.getFileName()));
        }
      }
    }
    if (library.list().songs().size() < songs) {
      throw new IllegalStateException("the copied songs do not open");
    }
  }
}
