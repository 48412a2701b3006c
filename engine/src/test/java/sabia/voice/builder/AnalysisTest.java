package sabia.voice.builder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import sabia.dsp.Decibels;
import sabia.dsp.Fourier;
import sabia.phonetics.Phoneme;
import sabia.voice.Grain;
import sabia.voice.TestVoices;
import sabia.voice.source.MarkedSound;

class AnalysisTest {
  private final MarkedSound ta = SyntheticSpeaker.diphone(Phoneme.T, Phoneme.A).recording();

  @Test
  void aFrameHasTheSpeakersFormantsAndLevelWhereverItsWindowFalls() {
    VoiceFrame frame = FrameAnalyser.frame(ta, 0.15);

    assertThat(peakBetween(frame.envelope(), 500, 1000)).isCloseTo(750, within(50));
    assertThat(peakBetween(frame.envelope(), 2000, 3200)).isCloseTo(2600, within(80));
    assertThat(frame.decibels()).isCloseTo(-20, within(1.5));
    assertThat(FrameAnalyser.frame(ta, 0.154).envelope().distanceTo(frame.envelope()))
        .isLessThan(1.5);
  }

  @Test
  void aGrainHasItsEnvelopesSpectrum() {
    Envelope envelope = FrameAnalyser.frame(ta, 0.15).envelope();
    Envelope heard = spectrum(GrainMaker.grain(envelope));

    for (int hertz = 300; hertz < 3000; hertz += 100) {
      assertThat(heard.at(hertz)).isCloseTo(envelope.at(hertz), within(2.5));
    }
  }

  @Test
  void aLabelThatIsLateIsMovedToTheVoiceAndTheBurstIsFound() {
    double voice = Landmarks.voiceEdge(ta, 0.12, 1);

    assertThat(voice).isCloseTo(0.1, within(0.006));
    assertThat(Landmarks.burstStart(NoiseEditor.of(ta, 300), voice, 0.05))
        .isCloseTo(0.085, within(0.005));
  }

  @Test
  void frictionLosesItsRumbleAndGainsAir() {
    MarkedSound sound = SyntheticSpeaker.diphone(Phoneme.S, Phoneme.S).recording();
    for (int i = 0; i < sound.samples.length; i++) {
      sound.samples[i] += (float) (0.1 * Math.sin(2 * Math.PI * 50 * i / sound.rate));
    }
    float[] noise = NoiseEditor.slice(NoiseEditor.of(sound, 300), 0.05, 0.15);

    assertThat(NoiseEditor.decibels(noise)).isCloseTo(-31, within(3.0));
    Envelope heard = spectrum(noise);
    assertThat(mean(heard, 9000, 12_000) - mean(heard, 5000, 7000)).isBetween(-12.0, -2.0);
  }

  @Test
  void aNasalVowelHasAStrongLowPoleAndADipAboveItsFirstFormant() {
    Envelope oral = held(Phoneme.A);
    Envelope nasal = held(Phoneme.A_NASAL);

    assertThat(nasal.at(250) - nasal.at(900)).isGreaterThan(oral.at(250) - oral.at(900) + 10);
    assertThat(peakBetween(held(Phoneme.A_RAISED), 450, 1000))
        .isLessThan(peakBetween(oral, 450, 1000) - 50);
  }

  private static Envelope held(Phoneme vowel) {
    float[] grain = new float[Grain.FRAMES];
    TestVoices.synthetic().steady(vowel).nearest(60).grain(0).read(new short[Grain.FRAMES], grain);
    return spectrum(grain);
  }

  private static Envelope spectrum(float[] waveform) {
    float[] data = Arrays.copyOf(waveform, 1024);
    Fourier.forward(data);
    return Envelope.of(
        hertz -> {
          int bin = Math.min(511, (int) Math.round(hertz / Envelope.BIN_HERTZ));
          return 2 * Decibels.ofPower(Math.hypot(data[2 * bin], data[2 * bin + 1]));
        });
  }

  private static double mean(Envelope envelope, int from, int to) {
    return IntStream.range(from, to).mapToDouble(envelope::at).average().orElseThrow();
  }

  private static int peakBetween(Envelope envelope, int from, int to) {
    return IntStream.range(from, to)
        .reduce((a, b) -> envelope.at(a) >= envelope.at(b) ? a : b)
        .orElseThrow();
  }
}
