package sabia.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import sabia.SabiaException;
import sabia.bench.BenchRun;
import sabia.files.Folders;
import sabia.threads.RealTime;
import sabia.voice.catalog.StockVoices;

@Command(
    name = "bench",
    sortOptions = false,
    description = "Measure latency, load, memory and start-up on this machine.")
final class BenchCommand implements Callable<Integer> {

  private final CommandContext context;

  @Option(
      names = "--seconds",
      paramLabel = "N",
      description = "How long to play: 30, or 600 to soak.")
  int seconds = 30;

  @Option(names = "--songs", paramLabel = "N", description = "The size of the library: 128.")
  int songs = 128;

  @Option(
      names = "--voices",
      paramLabel = "N",
      description = "How many voices: the stock ones, or up to 64 with copies of them.")
  int voices;

  @Option(names = "--no-web", description = "Play with no phone page, and no phones.")
  boolean noWeb;

  BenchCommand(CommandContext context) {
    this.context = context;
  }

  @Override
  public Integer call() throws InterruptedException {
    if (seconds < 1 || seconds > 14_400 || songs < 20 || songs > 10_000) {
      throw new SabiaException("--seconds must be from 1 to 14400, and --songs from 20 to 10000.");
    }
    if (voices < 0 || voices > 64) {
      throw new SabiaException("--voices must be at most 64.");
    }
    if (!RealTime.LINUX) {
      throw new SabiaException("The benchmark needs Linux; run it on the instrument.");
    }
    // Built now, or the first launch would be timed building them.
    VoiceOpener voiceOpener = VoiceOpener.forStage(context);
    List<Path> stock = StockVoices.NAMES.stream().map(voiceOpener::file).toList();
    try {
      Path home = Files.createTempDirectory("sabia-bench");
      Runtime.getRuntime().addShutdownHook(new Thread(() -> delete(home)));
      Folders folders = new Folders(home, context.folders().cache());
      BenchRun bench = new BenchRun(folders, stock, seconds, songs, voices, !noWeb);
      bench.run(context::tell).forEach(context.out()::println);
      return 0;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void delete(Path folder) {
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.deleteIfExists(file);
      }
    } catch (IOException | UncheckedIOException e) {
      context.tell(folder + " is left over from the benchmark; delete it.");
    }
  }
}
