package sabia.voice.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.Stream;
import javax.sound.sampled.AudioFormat;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import sabia.SabiaException;

class PitchedSoundTest {
  static Stream<AudioFormat> formats() {
    return Stream.of(
        new AudioFormat(8000, 8, 1, false, false),
        new AudioFormat(44_100, 16, 2, true, false),
        new AudioFormat(96_000, 24, 1, true, false),
        new AudioFormat(AudioFormat.Encoding.PCM_FLOAT, 48_000, 32, 2, 8, 48_000, false));
  }

  @ParameterizedTest
  @MethodSource("formats")
  void anyUsualWavGivesTheSameSound(AudioFormat format) {
    PitchedSound pitched = PitchedSound.read("a.wav", SourceFiles.wav(220, format));

    assertThat(pitched.recording().seconds()).isCloseTo(0.5, within(0.001));
    assertThat(pitched.recording().keyAt(0.3)).isCloseTo(57, within(0.05));
  }

  @ParameterizedTest
  @ValueSource(doubles = {66, 110, 261.6, 523.3, 990})
  void thePitchIsFoundFromBassToSopranoAndHissHasNone(double hertz) {
    PitchTrack pitch = new PitchTrack(SourceFiles.syllable(hertz, 44_100), 44_100);

    assertThat(pitch.hertzAt(0.3) / hertz).isCloseTo(1, within(0.005));
    assertThat(pitch.hertzAt(0.04)).isZero();
    assertThat(pitch.longestVoice()[0]).isCloseTo(0.1, within(0.025));
  }

  @Property(tries = 300, seed = "5")
  void aDamagedHeaderIsRefusedOrReadSafely(@ForAll @IntRange(max = 43) int at, @ForAll byte value) {
    byte[] wav =
        Arrays.copyOf(SourceFiles.wav(220, new AudioFormat(8000, 8, 1, false, false)), 600);
    wav[at] = value;
    try {
      assertThat(PitchedSound.read("a.wav", wav).recording().periodAt(0))
          .isBetween(1 / 1200.0, 1 / 60.0);
    } catch (SabiaException refusal) {
      assertThat(refusal).hasMessageStartingWith("a.wav ");
    }
  }
}
