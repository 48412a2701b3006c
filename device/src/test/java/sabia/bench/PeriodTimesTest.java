package sabia.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.ByteBuffer;
import org.junit.jupiter.api.Test;
import sabia.sound.audio.Output;

/** The periods here last ten seconds. */
class PeriodTimesTest {
  private static final Output.Shape SLOW = new Output.Shape(10, 100, 200);

  @Test
  void latencyRunsFromTheSendingToTheFramesTurnInTheBuffer() {
    PeriodTimes card = play(1);
    assertThat(card.latencyNanos.getMaxValue())
        .isCloseTo((7 + 10 + 4) * NanoHistograms.SECOND, withinPercentage(1));
    assertThat(card.missed).isZero();
  }

  @Test
  void aPeriodWrittenAfterTheBufferRanDryIsMissedAndDelaysItsEvents() {
    PeriodTimes card = play(15);
    assertThat(card.latencyNanos.getMaxValue()).isGreaterThan((7 + 14 + 4) * NanoHistograms.SECOND);
    assertThat(card.missed).isOne();
  }

  @Test
  void theSafePeriodCoversTheWorstStallAndItsOwnLongerRendering() {
    Output.Shape shape = new Output.Shape(48_000, 64, 128);
    assertThat(BenchReport.safePeriodFrames(shape, 600_000, 50_000)).isEqualTo(32);
    assertThat(BenchReport.safePeriodFrames(shape, 2_600_000, 50_000)).isEqualTo(128);
    assertThat(BenchReport.safePeriodFrames(shape, 2_600_000, 500_000)).isEqualTo(256);
  }

  /** One event, sent seven seconds before there was room, and played four into the period. */
  private static PeriodTimes play(int secondsToWrite) {
    PeriodTimes times = new PeriodTimes(SLOW, 0, 1);
    times.sending(-7 * NanoHistograms.SECOND);
    ByteBuffer period = ByteBuffer.allocate(36).putLong(0).putLong(0);
    times.add(period.putLong(secondsToWrite * NanoHistograms.SECOND).putLong(0).putInt(40).flip());
    return times;
  }
}
