package sabia.cli;

import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import sabia.library.SongLibrary;
import sabia.library.melody.SongMelodies;

@Command(name = "melody", description = "Give a song the melody that was sung or played for it.")
final class MelodyCommand implements Runnable {
  private final CommandContext context;

  @Parameters(index = "0", paramLabel = "ID|TITLE", description = "As listed.")
  String name = "";

  @Parameters(
      index = "1",
      paramLabel = "FILE",
      description = "A recording of one voice singing its words, a take's MIDI file, or any other.")
  Path file = Path.of("");

  MelodyCommand(CommandContext context) {
    this.context = context;
  }

  @Override
  public void run() {
    SongLibrary library = new SongLibrary(context.folders());
    new SongMelodies(context.folders(), library)
        .give(SongsCommand.idOf(library, name), file)
        .report()
        .forEach(context.out()::println);
  }
}
