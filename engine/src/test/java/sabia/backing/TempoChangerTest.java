package sabia.backing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sabia.audiofile.StereoStream;

class TempoChangerTest {
  private static final int SECOND = 48_000;

  @ParameterizedTest
  @ValueSource(ints = {50, 85, 110, 150})
  void aToneKeepsItsPitchAndLevelAndChangesItsLength(int percent) throws IOException {
    float[] sound =
        changed(2 * SECOND, at -> 0.5 * Math.sin(2 * Math.PI * 110 * at / SECOND), percent);

    assertThat(sound.length).isCloseTo(2 * SECOND * 100 / percent, within(1));
    float[] second = Arrays.copyOfRange(sound, SECOND / 10, SECOND / 10 + SECOND);
    assertThat(IntStream.range(1, SECOND).filter(i -> second[i - 1] < 0 && second[i] >= 0).count())
        .isBetween(109L, 111L);
    for (int start = 0; start + 480 <= SECOND; start += 480) {
      assertThat(
              IntStream.range(start, start + 480).mapToDouble(i -> second[i]).max().orElseThrow())
          .isBetween(0.49, 0.501);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {50, 85, 110, 150})
  void aLateEntryIsStillOnTheClock(int percent) throws IOException {
    float[] sound =
        changed(11 * SECOND, at -> (at < 10 * SECOND ? 0.1 : 0.8) * Math.sin(at * 0.05), percent);

    int entry =
        IntStream.range(0, sound.length).filter(i -> sound[i] > 0.45).findFirst().orElseThrow();
    assertThat(entry).isCloseTo(10 * SECOND * 100 / percent, within(SECOND * 30 / 1000));
  }

  private static float[] changed(int frames, IntToDoubleFunction sample, int percent)
      throws IOException {
    int[] position = {0};
    StereoStream source =
        (left, right) -> {
          int count = Math.min(left.length, frames - position[0]);
          for (int i = 0; i < count; i++) {
            left[i] = (float) sample.applyAsDouble(position[0]++);
            right[i] = -left[i];
          }
          return count;
        };
    float[] left = new float[3 * frames];
    return Arrays.copyOf(left, TempoChanger.of(source, percent).read(left, new float[left.length]));
  }
}
