package sabia.voice.builder;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import sabia.phonetics.Phoneme;
import sabia.voice.VoiceInfo;
import sabia.voice.source.Diphone;
import sabia.voice.source.MarkedSound;
import sabia.voice.source.PitchLayer;
import sabia.voice.source.VoiceMaterial;

/** Speaks diphones with known formants, so that tests need no recordings. */
public final class SyntheticSpeaker {
  static final int RATE = 16_000;
  static final int PERIOD_SAMPLES = 128;
  static final double HALF_SECONDS = 0.1;

  private static final Map<Phoneme, int[]> FORMANTS =
      new EnumMap<>(
          Map.of(
              Phoneme.A, new int[] {750, 1250, 2600},
              Phoneme.E_OPEN, new int[] {560, 1800, 2550},
              Phoneme.E, new int[] {400, 2050, 2650},
              Phoneme.I, new int[] {280, 2250, 3000},
              Phoneme.O_OPEN, new int[] {560, 900, 2600},
              Phoneme.O, new int[] {420, 780, 2550},
              Phoneme.U, new int[] {300, 700, 2450}));
  private static final List<Phoneme> CONSONANTS =
      List.of(Phoneme.T, Phoneme.B, Phoneme.S, Phoneme.M, Phoneme.L, Phoneme.R_TRILL);

  private SyntheticSpeaker() {}

  public static void build(String name, Path file) {
    PitchLayer diphones = new PitchLayer();
    for (Phoneme vowel : FORMANTS.keySet()) {
      for (Phoneme consonant : CONSONANTS) {
        diphones.add(diphone(consonant, vowel));
        diphones.add(diphone(vowel, consonant));
      }
    }
    VoiceInfo info = new VoiceInfo(name, "pt-BR", 45, 72, "CC0-1.0", "Made by the tests");
    VoiceBuilder.build(
        new VoiceMaterial(List.of(diphones), "pt-BR", "", ""),
        TimbreCorrection::asRecorded,
        info,
        null,
        file,
        step -> {});
  }

  public static Diphone diphone(Phoneme first, Phoneme second) {
    int half = (int) (HALF_SECONDS * RATE);
    float[] samples = new float[2 * half];
    System.arraycopy(say(first, half), 0, samples, 0, half);
    System.arraycopy(say(second, half), 0, samples, half, half);
    if (first == Phoneme.T || first == Phoneme.B) {
      System.arraycopy(say(Phoneme.S, 240), 0, samples, half - 240, 240);
    }
    double[] marks =
        IntStream.range(0, 2 * half / PERIOD_SAMPLES)
            .mapToDouble(i -> i * PERIOD_SAMPLES / (double) RATE)
            .toArray();
    return new Diphone(first, second, new MarkedSound(samples, RATE, marks), HALF_SECONDS);
  }

  private static float[] say(Phoneme sound, int length) {
    float[] samples = new float[length];
    if (sound == Phoneme.T) {
      return samples;
    }
    Random random = new Random(sound.ordinal());
    for (int i = 0; i < length; i++) {
      samples[i] =
          sound == Phoneme.S ? (float) random.nextGaussian() : i % PERIOD_SAMPLES == 0 ? 1 : 0;
    }
    if (sound == Phoneme.S) {
      resonate(samples, 5500, 2000);
    } else {
      for (int formant : FORMANTS.getOrDefault(sound, new int[] {250, 1400, 2500})) {
        resonate(samples, formant, 90);
      }
    }
    return NoiseEditor.louder(
        samples, (sound.isVowel() ? -20 : -32) - NoiseEditor.decibels(samples));
  }

  private static void resonate(float[] samples, double hertz, double bandwidth) {
    double radius = Math.exp(-Math.PI * bandwidth / RATE);
    double turn = 2 * radius * Math.cos(2 * Math.PI * hertz / RATE);
    for (int i = 1; i < samples.length; i++) {
      samples[i] +=
          (float) (turn * samples[i - 1] - (i > 1 ? radius * radius * samples[i - 2] : 0));
    }
  }
}
