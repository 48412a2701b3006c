package sabia.sound.audio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sabia.MonoSignal;

class ResamplerTest {
  @ParameterizedTest
  @ValueSource(ints = {16_000, 32_000, 44_100, 88_200, 96_000, 192_000})
  void aToneKeepsItsPitchAndStaysPure(int rate) {
    TestTone tone = new TestTone(3000);
    float[] out = oneSecond(tone, rate, 50);

    double inPhase = 0;
    double quadrature = 0;
    double energy = 0;
    for (int i = rate / 2; i < rate; i++) {
      inPhase += out[i] * Math.sin(2 * Math.PI * 3000 * i / rate);
      quadrature += out[i] * Math.cos(2 * Math.PI * 3000 * i / rate);
      energy += (double) out[i] * out[i];
    }
    double amplitude = Math.hypot(inPhase, quadrature) / (rate / 4.0);
    double residue = Math.abs(1 - amplitude * amplitude / 2 / (energy / (rate / 2.0)));
    assertThat(tone.framesMade()).isEqualTo(48_000);
    assertThat(amplitude).isCloseTo(0.5, within(0.002));
    assertThat(10 * Math.log10(residue)).isLessThan(-80);
  }

  @Test
  void whatTheCardCannotCarryDoesNotFoldDown() {
    MonoSignal out = new MonoSignal(oneSecond(new TestTone(12_000), 16_000, 50), 16_000);
    assertThat(out.between(0.1, 1).rms()).isLessThan(0.0002);
  }

  @Test
  void thePeriodMakesNoDifference() {
    assertThat(oneSecond(new TestTone(440), 44_100, 1))
        .isEqualTo(oneSecond(new TestTone(440), 44_100, 441));
  }

  private static float[] oneSecond(AudioSource source, int rate, int period) {
    Resampler resampler = new Resampler(rate, period);
    float[] all = new float[rate];
    float[] left = new float[period];
    for (int done = 0; done < rate; done += period) {
      resampler.render(source, left, new float[period], period);
      System.arraycopy(left, 0, all, done, period);
    }
    return all;
  }
}
