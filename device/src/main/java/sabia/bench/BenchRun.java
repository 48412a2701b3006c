package sabia.bench;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import sabia.SabiaException;
import sabia.files.Folders;
import sabia.host.phone.PageServer;
import sabia.host.stage.Stage;
import sabia.sound.audio.Buffering;
import sabia.sound.audio.Output;
import sabia.synth.Synthesizer;

/**
 * One run of the benchmark.
 *
 * @param folders whose home is an empty folder, for the run to fill
 * @param web whether the page is served, and twenty phones use it
 */
public record BenchRun(Folders folders, int seconds, int songs, int launches, boolean web) {
  private static final Output.Shape SHAPE =
      new Output.Shape(
          Synthesizer.SAMPLE_RATE,
          Buffering.DEFAULT.periodFrames(),
          Buffering.DEFAULT.periodFrames() * Buffering.DEFAULT.periods());

  /** The port that the stage must listen to. */
  public Path fifo() {
    return folders.home().resolve("keys");
  }

  /** Returns the lines of the report. {@code instrument} makes the stage as {@code play} does. */
  public List<String> run(Supplier<Stage> instrument, Consumer<String> progress)
      throws IOException, InterruptedException {
    if (new ProcessBuilder("mkfifo", fifo().toString()).start().waitFor() != 0) {
      throw new SabiaException("No FIFO can be made in " + folders.home() + "; check that folder.");
    }
    Files.writeString(folders.home().resolve("settings.yaml"), "gpio: {enabled: false}\n");
    LibraryFiller.fill(folders, songs);
    progress.accept("Timing " + 2 * launches + " launches with " + songs + " songs.");
    LaunchTimes launched = LaunchTimes.time(folders, fifo(), launches);
    progress.accept("Playing for " + seconds + " s, unheard.");
    try {
      return play(instrument, launched).lines();
    } catch (CompletionException e) {
      if (e.getCause() instanceof SabiaException fault) {
        throw fault;
      }
      throw e;
    }
  }

  /** Counts from the moment of {@code ready}, so the server's own start is part of the load. */
  private BenchReport play(Supplier<Stage> instrument, LaunchTimes launched)
      throws IOException, InterruptedException {
    Path go = folders.home().resolve("go");
    CompletableFuture<BareLoop.Result> bare = BareLoop.prepare(SHAPE, seconds, go);
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    TimedCard card = TimedCard.of(SHAPE);
    ResidentMemory memory = new ResidentMemory();
    Map<Long, Long> struckNanos;
    CompletableFuture<SimulatedPhones.@Nullable Result> phoneLoad =
        CompletableFuture.completedFuture(null);
    long allocatedBytes;
    Stage stage = instrument.get();
    try (stage) {
      stage.probe(card);
      stage.start();
      if (stage.keyboards().isEmpty()) {
        throw new SabiaException("The benchmark's FIFO did not open; run `sabia doctor`.");
      }
      Files.createFile(go);
      long startNanos = System.nanoTime();
      long endNanos = startNanos + seconds * NanoHistograms.SECOND;
      long bytesBefore = threads.getThreadAllocatedBytes(card.threadId());
      card.count(true);
      var playing =
          inBackground(() -> SimulatedPlayer.play(fifo(), stage.instrument(), card, seconds));
      if (web) {
        PageServer pageServer = PageServer.start(stage, 0);
        phoneLoad = inBackground(() -> SimulatedPhones.gather(pageServer.port(), endNanos));
      }
      NanoHistograms.sleepUntil((startNanos + endNanos) / 2);
      memory.noteHalfway();
      struckNanos = playing.join();
      card.awaitLastMessage();
      card.count(false);
      allocatedBytes = threads.getThreadAllocatedBytes(card.threadId()) - bytesBefore;
      memory.noteEnd();
      phoneLoad.join();
    }
    return new BenchReport(
        this,
        card,
        OnsetDelay.frames(stage.voices().get(0)),
        bare.join(),
        allocatedBytes,
        stage.counters().overflows(),
        memory,
        launched,
        phoneLoad.join(),
        struckNanos);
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
