package sabia.cli;

import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import sabia.backing.SongBackings;

@Command(
    name = "backing",
    description = "Give a song a recording for its backing, or take it away.")
final class BackingCommand implements Runnable {
  private final CommandContext context;

  @Parameters(index = "0", paramLabel = "ID", description = "As listed.")
  String id = "";

  @Parameters(index = "1", paramLabel = "FILE|none", description = "A WAV, AIFF or AU file.")
  String file = "";

  BackingCommand(CommandContext context) {
    this.context = context;
  }

  @Override
  public void run() {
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
