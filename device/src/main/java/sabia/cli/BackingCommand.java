package sabia.cli;

import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import sabia.backing.SongBackings;
import sabia.library.SongLibrary;

@Command(
    name = "backing",
    description = "Give a song a recording for its backing, or take it away.")
final class BackingCommand implements Runnable {
  private final CommandContext context;

  @Parameters(index = "0", paramLabel = "ID|TITLE", description = "As listed.")
  String name = "";

  @Parameters(
      index = "1",
      paramLabel = "FILE|none",
      description = "A WAV, MP3, FLAC, Ogg or AIFF file.")
  String file = "";

  BackingCommand(CommandContext context) {
    this.context = context;
  }

  @Override
  public void run() {
    String id = SongsCommand.idOf(new SongLibrary(context.folders()), name);
    SongBackings backings = new SongBackings(context.folders());
    if (file.equals("none")) {
      backings.remove(id);
      context.out().println("Song " + id + " has no recording now.");
    } else {
      backings.put(id, Path.of(file));
      context.out().println("Song " + id + " has a copy of " + file + " for its backing.");
    }
  }
}
