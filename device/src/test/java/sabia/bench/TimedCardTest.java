package sabia.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import sabia.sound.audio.Output;

/** The periods here last ten seconds, so that this thread's own lateness does not count. */
class TimedCardTest {
  private static final Output.Shape SLOW = new Output.Shape(10, 100, 200);

  @Test
  void latencyRunsFromTheSendingToTheFramesTurnInTheBuffer() {
    long roomNanos = System.nanoTime() + 1000 * NanoHistograms.SECOND;
    TimedCard card = play(roomNanos);
    assertThat(card.latencyNanos.getMaxValue())
        .isCloseTo((7 + 10 + 4) * NanoHistograms.SECOND, withinPercentage(1));
    assertThat(card.missed()).isZero();
  }

  @Test
  void aPeriodWrittenAfterTheBufferRanDryIsMissedAndDelaysItsEvents() {
    TimedCard card = play(System.nanoTime() - 15 * NanoHistograms.SECOND);
    assertThat(card.latencyNanos.getMaxValue()).isGreaterThan((7 + 14 + 4) * NanoHistograms.SECOND);
    assertThat(card.missed()).isOne();
  }

  @Test
  void theSafePeriodCoversTheWorstStallAndItsOwnLongerRendering() {
    Output.Shape shape = new Output.Shape(48_000, 64, 128);
    assertThat(BenchReport.safePeriodFrames(shape, 600_000, 50_000)).isEqualTo(32);
    assertThat(BenchReport.safePeriodFrames(shape, 2_600_000, 50_000)).isEqualTo(128);
    assertThat(BenchReport.safePeriodFrames(shape, 2_600_000, 500_000)).isEqualTo(256);
  }

  /** One event, sent seven seconds before there was room, and played four into the period. */
  private static TimedCard play(long roomNanos) {
    TimedCard card = new TimedCard(SLOW, () -> {}, () -> roomNanos);
    card.count(true);
    card.sending(roomNanos - 7 * NanoHistograms.SECOND);
    card.awaitRoom();
    card.rendered(40);
    card.played(0x643C90);
    card.rendered(60);
    card.write(new float[0], new float[0]);
    return card;
  }
}
