package sabia.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.HdrHistogram.Histogram;
import sabia.sound.audio.NoOutput;
import sabia.sound.audio.Output;
import sabia.threads.ChildProcess;
import sabia.threads.RealTime;

/**
 * Wakes as the audio thread does, at its priority, and does nothing. Being another process, it has
 * the machine's stalls and none of the instrument's.
 */
public final class BareLoop implements ChildProcess.Job {
  record Result(long missed, long usualLateNanos, long worstLateNanos) {}

  /** Returns once the loop is set to start, which it does when the file {@code go} appears. */
  static CompletableFuture<Result> prepare(Output.Shape shape, int seconds, Path go) {
    List<String> arguments =
        List.of("" + shape.periodFrames(), "" + shape.bufferFrames(), "" + seconds, go.toString());
    CompletableFuture<String> set = new CompletableFuture<>();
    CompletableFuture<Result> result =
        BenchRun.inBackground(
            () -> {
              List<String> lines = new ArrayList<>();
              ChildProcess.runAsEqual(
                  BareLoop.class,
                  arguments,
                  line -> {
                    if (!set.complete(line)) {
                      lines.add(line);
                    }
                  });
              long[] numbers = lines.stream().mapToLong(Long::parseLong).toArray();
              return new Result(numbers[0], numbers[1], numbers[2]);
            });
    CompletableFuture.anyOf(set, result).join();
    return result;
  }

  @Override
  public void run(List<String> arguments, Consumer<String> progress) throws InterruptedException {
    Output.Shape shape =
        new Output.Shape(
            48_000, Integer.parseInt(arguments.get(0)), Integer.parseInt(arguments.get(1)));
    Output clock = new NoOutput(shape);
    long slackNanos = PeriodTimes.slackNanos(shape);
    long periods = Long.parseLong(arguments.get(2)) * shape.rate() / shape.periodFrames();
    Histogram lateNanos = NanoHistograms.histogram();
    RealTime.enter(RealTime.AUDIO);
    RealTime.hurryPauses();
    progress.accept("set");
    while (!Files.exists(Path.of(arguments.get(3)))) {
      Thread.sleep(10);
    }
    long missed = 0;
    clock.start();
    for (long period = 0; period < periods; period++) {
      long roomNanos = clock.awaitRoom();
      long late = System.nanoTime() - roomNanos;
      NanoHistograms.record(lateNanos, late);
      missed += late > slackNanos ? 1 : 0;
    }
    progress.accept(Long.toString(missed));
    progress.accept(Long.toString(lateNanos.getValueAtPercentile(99.9)));
    progress.accept(Long.toString(lateNanos.getMaxValue()));
  }
}
