package sabia.sound.audio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sabia.MonoSignal;
import sabia.SabiaException;
import sabia.Shell;

/** The real libasound, on the devices that need no driver. */
class AlsaPcmTest {
  @TempDir Path folder;

  @BeforeEach
  void needsAlsa() {
    Shell.needsAlsa();
  }

  @Test
  void theDefaultIsTwoPeriodsOf64Frames() {
    try (Output output = new AlsaOutput(AlsaPcm.open("null", 48_000, Buffering.DEFAULT))) {
      assertThat(output.shape()).isEqualTo(new Output.Shape(48_000, 64, 128));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {44_100, 48_000, 96_000})
  void aToneIsInTuneAtTheCardsRateAndIsPacedByTheClock(int rate) throws Exception {
    Path wav = folder.resolve("out.wav");
    String device = "file:FILE=" + wav + ",FORMAT=wav";
    long startNanos = System.nanoTime();
    try (Output output = new AlsaOutput(AlsaPcm.open(device, rate, Buffering.DEFAULT))) {
      OutputFeed feed = new OutputFeed(output);
      output.start();
      for (TestTone tone = new TestTone(440); tone.framesMade() < 9600; ) {
        output.awaitRoom();
        feed.writePeriod(tone);
      }
    }
    assertThat(System.nanoTime() - startNanos).isGreaterThan(199_000_000);
    MonoSignal monoSignal = MonoSignal.read(wav);
    assertThat(monoSignal.rate()).isEqualTo(rate);
    assertThat(monoSignal.between(0.01, 0.2).hertz()).isCloseTo(440, within(0.2));
    assertThat(monoSignal.between(0.01, 0.2).rms()).isCloseTo(0.354, within(0.005));
  }

  @Test
  void aDeviceThatIsNotThereIsNamed() {
    assertThatThrownBy(() -> AlsaPcm.open("hw:CARD=NoSuchCard", 48_000, Buffering.DEFAULT))
        .isInstanceOf(SabiaException.class)
        .hasMessageContaining("hw:CARD=NoSuchCard did not open");
  }
}
