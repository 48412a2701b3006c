package sabia.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import sabia.SabiaException;
import sabia.backing.SongBackings;
import sabia.files.Folders;
import sabia.link.SharedMemory;
import sabia.link.SharedMemory.Word;
import sabia.ring.RecordRing;
import sabia.song.read.BundledSongs;
import sabia.sound.audio.Buffering;
import sabia.sound.audio.Output;
import sabia.sound.server.TimedCard;
import sabia.take.TakeFolder;
import sabia.voice.Voicebank;

/**
 * One run of the benchmark. Its second half adds a backing and a take; and, with the page, edits
 * and an import.
 *
 * @param folders whose home is an empty folder, for the run to fill
 * @param stock the files of the stock voices, the default first
 * @param voices how many voices to have; copies of those make up the number
 * @param web whether the page is served, and twenty phones use it
 */
public record BenchRun(
    Folders folders, List<Path> stock, int seconds, int songs, int voices, boolean web) {
  /** The first bundled song, which is open at the start. */
  static final String SONG = "1";

  static final int LAUNCHES = 3;
  private static final Output.Shape SHAPE = TimedCard.shapeOf(Buffering.DEFAULT);
  private static final long READ_NANOS = 100 * NanoHistograms.MILLI;
  private static final int READS_PER_SAMPLE = 50;

  /** Returns the lines of the report. */
  public List<String> run(Consumer<String> progress) throws IOException, InterruptedException {
    Path home = folders.home();
    if (new ProcessBuilder("mkfifo", fifo().toString()).start().waitFor() != 0) {
      throw new SabiaException("No FIFO can be made in " + home + "; check that folder.");
    }
    Files.writeString(
        home.resolve("settings.yaml"),
        "gpio: {enabled: false}\nactions: {record: key " + SimulatedPlayer.RECORD_KEY + "}\n");
    LibraryFiller.fill(folders, songs);
    Path imported = Files.createDirectory(home.resolve("voices"));
    for (int voice = stock.size(); voice < voices; voice++) {
      Files.copy(stock.get(voice % stock.size()), imported.resolve("copy" + voice + ".sabiavoice"));
    }
    progress.accept("Timing " + 2 * LAUNCHES + " launches with " + songs + " songs.");
    LaunchTimes launched = LaunchTimes.time(folders, fifo(), LAUNCHES);
    Voicebank voice = Voicebank.open(stock.get(0));
    new SongBackings(folders).put(SONG, BenchSounds.backing(voice, home));
    Path bank = BenchSounds.bankToImport(voice, home);
    progress.accept("Playing for " + seconds + " s, unheard.");
    try {
      return play(launched, OnsetDelay.frames(voice), bank).lines();
    } catch (CompletionException e) {
      if (e.getCause() instanceof SabiaException fault) {
        throw fault;
      }
      throw e;
    }
  }

  private Path fifo() {
    return folders.home().resolve("keys");
  }

  /** Counts from the moment of {@code ready}, so the server's own start is part of the load. */
  private BenchReport play(LaunchTimes launched, int onsetFrames, Path bank) throws IOException {
    Path go = folders.home().resolve("go");
    CompletableFuture<BareLoop.Result> bare = BareLoop.prepare(SHAPE, seconds, go);
    Path records = Files.createTempFile(Path.of("/dev/shm"), "sabia-bench", "");
    records.toFile().deleteOnExit();
    RecordRing ring = TimedCard.ringIn(records);
    String[] options = {
      "--audio=" + TimedCard.NAME + records, "--midi=" + fifo(), web ? "--port=0" : "--no-web"
    };
    BenchReport.Load load;
    BenchReport.Heap heap;
    PeriodTimes times;
    ResidentMemory resident;
    try (PlayingInstrument instrument = new PlayingInstrument(folders, options)) {
      Files.createFile(go);
      long startNanos = System.nanoTime();
      long endNanos = startNanos + seconds * NanoHistograms.SECOND;
      SharedMemory memory = instrument.memory();
      times = new PeriodTimes(SHAPE, startNanos, endNanos);
      resident = instrument.residentMemory(memory);
      CompletableFuture<BenchReport.Load> playing =
          inBackground(() -> load(memory, times, bank, startNanos, endNanos));
      long limitNanos = endNanos + 10 * NanoHistograms.SECOND;
      for (int round = 1;
          !playing.isDone() || (times.awaitsMessage() && System.nanoTime() - limitNanos < 0);
          round++) {
        NanoHistograms.sleepUntil(System.nanoTime() + READ_NANOS);
        times.read(ring);
        if (round % READS_PER_SAMPLE == 0) {
          resident.sample();
        }
      }
      resident.sample();
      load = playing.join();
      heap =
          new BenchReport.Heap(
              memory.get(Word.COLLECTIONS_SOUNDING),
              1024L * memory.get(Word.ALLOCATED_KILOBYTES),
              memory.get(Word.OVERFLOWS));
      if (memory.get(Word.LIFE) != 1) {
        throw new SabiaException("The sound process ended during the run; try `sabia play`.");
      }
    }
    double takeSeconds =
        new TakeFolder(folders).list().stream().mapToDouble(TakeFolder.Entry::seconds).sum();
    return new BenchReport(
        this, times, onsetFrames, bare.join(), heap, resident, launched, load, takeSeconds);
  }

  private BenchReport.Load load(
      SharedMemory memory, PeriodTimes times, Path bank, long startNanos, long endNanos)
      throws IOException, InterruptedException {
    CompletableFuture<Map<Long, Long>> playing =
        inBackground(() -> SimulatedPlayer.play(fifo(), memory, times, seconds));
    while (web && memory.get(Word.PAGE_PORT) == 0 && !playing.isDone()) {
      Thread.sleep(10);
    }
    int port = memory.get(Word.PAGE_PORT);
    if (port == 0) {
      return new BenchReport.Load(playing.join(), null, null);
    }
    CompletableFuture<SimulatedPhones.@Nullable Result> phones =
        inBackground(() -> SimulatedPhones.gather(port, endNanos));
    NanoHistograms.sleepUntil((startNanos + endNanos) / 2);
    String text = new String(BundledSongs.list().get(0).content(), UTF_8);
    SimulatedEditor.Result edited = SimulatedEditor.work(port, bank, text, endNanos);
    return new BenchReport.Load(playing.join(), phones.join(), edited);
  }

  static <T> CompletableFuture<T> inBackground(Callable<T> work) {
    CompletableFuture<T> result = new CompletableFuture<>();
    Runnable task =
        () -> {
          try {
            result.complete(work.call());
          } catch (Exception | Error e) {
            result.completeExceptionally(e);
          }
        };
    new Thread(task, "sabia-bench").start();
    return result;
  }
}
