package sabia.sound.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static sabia.Eventually.eventually;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sabia.MonoSignal;
import sabia.Shell;
import sabia.sound.audio.Buffering;
import sabia.sound.audio.Output;
import sabia.sound.audio.OutputCandidates;
import sabia.sound.audio.WavOutput;

/** The instrument here is a level that each message sets. */
class AudioLoopTest {
  @TempDir Path folder;

  private final EventInlets inlets = new EventInlets();
  private final EventInlet inlet = inlets.open();
  private final AudioLoop loop = new AudioLoop(inlets, this::midi, this::render, () -> {});
  private volatile float level;
  private volatile long audioThread;

  @Test
  void aNoteLastsInTheFileAsLongAsItDidOnTheClock() throws Exception {
    Path wav = folder.resolve("out.wav");
    try (Output output =
            WavOutput.candidate(wav, Buffering.DEFAULT, false).open(Buffering.DEFAULT);
        loop) {
      loop.start();
      loop.playTo(output);
      // Stamped ahead, so that this thread's own lateness does not count.
      long onNanos = System.nanoTime() + 1_000_000_000;
      inlet.send(onNanos, 1);
      inlet.send(onNanos + 100_500_000, 0);
      inlet.send(onNanos + 110_000_000, -1);
      eventually(() -> assertThat(level).isNegative());
    }
    float[] samples = MonoSignal.read(wav).samples();
    assertThat(IntStream.range(0, samples.length).filter(i -> samples[i] > 0.1).count())
        .isCloseTo(4824, within(1L));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void theAudioThreadAllocatesNothing(boolean throughAlsa) {
    Buffering buffering = new Buffering(16, 2, false);
    if (throughAlsa) {
      Shell.needsAlsa();
    }
    var candidate =
        throughAlsa
            ? OutputCandidates.find("null").get(0)
            : WavOutput.candidate(folder.resolve("out.wav"), buffering, false);
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    try (Output output = candidate.open(buffering);
        loop) {
      loop.start();
      loop.playTo(output);
      playPeriods(10);
      // The JVM itself allocates on a thread as it links and compiles, but only for a while.
      eventually(
          () -> {
            long before = threads.getThreadAllocatedBytes(audioThread);
            playPeriods(500);
            assertThat(threads.getThreadAllocatedBytes(audioThread))
                .isEqualTo(before)
                .isNotNegative();
          });
    }
  }

  private void playPeriods(int count) {
    long end = loop.counters().periods() + count;
    eventually(
        () -> {
          inlet.send(System.nanoTime(), 1);
          assertThat(loop.counters().periods()).isGreaterThan(end);
        });
  }

  private void midi(int message) {
    level = message / 2f;
  }

  private void render(float[] left, float[] right, int offset, int frames) {
    audioThread = Thread.currentThread().getId();
    Arrays.fill(left, offset, offset + frames, level);
  }
}
