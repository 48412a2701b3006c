package sabia.sound.audio;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The faults that libasound's driverless devices cannot be made to have. */
class AlsaOutputTest {
  private static final int NO_DEVICE = -19;

  private final PretendCard card = new PretendCard();
  private final Output output = new AlsaOutput(card);
  private final float[] period = new float[64];

  @BeforeEach
  void start() {
    output.start();
  }

  @Test
  void itStartsOnAFullBufferAndThenWaitsForEachPeriod() {
    playPeriod();
    playPeriod();
    assertThat(card.calls).containsExactly("write 128", "wait", "write 64", "wait", "write 64");
    assertThat(output.underruns()).isZero();
  }

  @ParameterizedTest
  @ValueSource(ints = {Pcm.UNDERRUN, Pcm.SUSPENDED})
  void aStoppedCardIsCountedAndRestartedOnAFullBuffer(int error) {
    card.error = error;
    playPeriod();
    assertThat(card.calls).endsWith("prepare", "write 128", "wait", "write 64");
    assertThat(output.underruns()).isOne();
    assertThat(output.isLost()).isFalse();
  }

  @Test
  void anUnderrunWhileRenderingIsCountedOnce() {
    output.awaitRoom();
    card.error = Pcm.UNDERRUN;
    output.write(period, period);
    playPeriod();
    assertThat(output.underruns()).isOne();
    assertThat(card.calls).endsWith("prepare", "write 128", "wait", "write 64");
  }

  @Test
  void theDelayIsTheCardsOwnHoweverLateThePeriodWasWritten() {
    output.awaitRoom();
    card.free += 20;
    output.write(period, period);
    assertThat(output.delayFrames()).isEqualTo(128 + 48);
  }

  @Test
  void aPulledCardIsLost() {
    card.error = NO_DEVICE;
    playPeriod();
    assertThat(output.isLost()).isTrue();
  }

  @Test
  void aCardThatHangsIsLost() {
    card.hung = true;
    playPeriod();
    assertThat(output.isLost()).isTrue();
  }

  private void playPeriod() {
    output.awaitRoom();
    output.write(period, period);
  }

  private static final class PretendCard implements Pcm {
    final List<String> calls = new ArrayList<>();
    int error;
    boolean hung;
    private int free = 128;

    @Override
    public Output.Shape shape() {
      return new Output.Shape(48_000, 64, 128);
    }

    @Override
    public String device() {
      return "pretend";
    }

    /** As on USB, where some frames have left the buffer and are not yet heard. */
    @Override
    public int delay() {
      return 128 - free + 48;
    }

    @Override
    public int prepare() {
      calls.add("prepare");
      free = 128;
      error = 0;
      return 0;
    }

    @Override
    public int available() {
      return error < 0 ? error : free;
    }

    @Override
    public int await(int timeoutMillis) {
      calls.add("wait");
      free += hung ? 0 : 64;
      return hung ? 0 : 1;
    }

    @Override
    public int write(float[] left, float[] right, int frames) {
      calls.add("write " + frames);
      free -= frames;
      return error < 0 ? error : frames;
    }

    @Override
    public void close() {}
  }
}
