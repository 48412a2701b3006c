package sabia.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import sabia.song.Song;
import sabia.song.SongText;
import sabia.song.read.SongReader;

@Command(name = "phonemes", description = "Print a lyric's syllables as they will be sung, in IPA.")
final class PhonemesCommand implements Runnable {
  private final CommandContext context;

  @Parameters(paramLabel = "SONG", description = "A lyric file.")
  Path file = Path.of("");

  @Option(names = "--lang", paramLabel = "TAG", description = "The lyric's language.")
  @Nullable String language;

  @Option(names = "--written", description = "Print the spelling instead, split by hyphens.")
  boolean written;

  PhonemesCommand(CommandContext context) {
    this.context = context;
  }

  @Override
  public void run() {
    Song song = context.checked(file, new SongReader(context.folders()).read(file, language));
    (written ? SongText.written(song) : SongText.sounds(song)).forEach(context.out()::println);
  }
}
