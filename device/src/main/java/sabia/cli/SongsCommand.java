package sabia.cli;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import sabia.SabiaException;
import sabia.library.SongLibrary;
import sabia.library.StoredSong;
import sabia.song.SongFile;

@Command(name = "songs", description = "List, add or remove the songs that play can sing.")
final class SongsCommand {
  private final CommandContext context;
  private final SongLibrary library;

  SongsCommand(CommandContext context) {
    this.context = context;
    library = new SongLibrary(context.folders());
  }

  @Command(description = "Print each song's id, program, title and language.")
  void list() {
    var all = library.list();
    all.faults().forEach(context::tell);
    for (StoredSong stored : all.songs()) {
      String programs = String.join(",", SetListPrinter.programsOf(stored.id(), all.banks()));
      context
          .out()
          .println(
              String.join(
                  "\t",
                  stored.id(),
                  programs.isEmpty() ? "-" : "program " + programs,
                  stored.song().title(),
                  stored.song().language()));
    }
  }

  @Command(description = "Prepare songs and keep them. One bad file does not stop the rest.")
  int add(
      @Option(names = "--lang", paramLabel = "TAG", description = "The lyrics' language.")
          @Nullable String language,
      @Parameters(paramLabel = "SONG", arity = "1..*", description = "Lyric files.")
          List<Path> files) {
    int status = 0;
    for (Path file : files) {
      try {
        for (StoredSong stored : library.addAll(SongFile.of(file), language)) {
          String title = context.checked(file, stored.song()).title();
          context.out().println("Added song " + stored.id() + ", \"" + title + "\".");
        }
      } catch (SabiaException e) {
        context.tell(String.valueOf(e.getMessage()));
        status = 1;
      }
    }
    return status;
  }

  @Command(description = "Remove a song.")
  void remove(@Parameters(paramLabel = "ID|TITLE", description = "As listed.") String name) {
    String id = idOf(library, name);
    library.remove(id);
    context.out().println("Removed song " + id + ".");
  }

  /** The id of a title. A number, which may be a damaged song's, stays as it is. */
  static String idOf(SongLibrary library, String name) {
    return name.matches("[0-9]+")
        ? name
        : library.list().named(name).map(StoredSong::id).orElse(name);
  }
}
