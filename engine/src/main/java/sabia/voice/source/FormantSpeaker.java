package sabia.voice.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sabia.phonetics.Manner;
import sabia.phonetics.Phoneme;

/** Says every consonant before every vowel, with a glottal source and formant filters. */
final class FormantSpeaker {
  private static final int RATE = 22_050;
  private static final double CONSONANT_SECONDS = 0.09;
  private static final double VOWEL_SECONDS = 0.12;
  private static final double[] UPPER_FORMANTS = {3400, 4300, 5300, 6400};
  private static final double OPEN_SHARE = 0.6;

  /** A low, a middle and a high voice: pitch in hertz, and formants against a man's. */
  private static final double[][] REGISTERS = {{110, 1}, {196, 1.07}, {330, 1.15}};

  /**
   * A sound, in a man's hertz.
   *
   * @param pull how far a consonant's formants lie towards its vowel's
   * @param hiss the centre of its friction or burst; 0 to follow the second formant
   * @param burstMillis for a stop
   */
  private record Target(
      Phoneme phoneme, double f1, double f2, double f3, double pull, double hiss, int burstMillis) {
    Target(Phoneme phoneme, double f1, double f2, double f3) {
      this(phoneme, f1, f2, f3, 0.15, 0, 0);
    }

    double[] formants() {
      return new double[] {f1, f2, f3};
    }
  }

  private static final List<Target> VOWELS =
      List.of(
          new Target(Phoneme.A, 730, 1270, 2500),
          new Target(Phoneme.E_OPEN, 540, 1820, 2550),
          new Target(Phoneme.E, 390, 2020, 2650),
          new Target(Phoneme.I, 290, 2200, 2950),
          new Target(Phoneme.O_OPEN, 560, 920, 2500),
          new Target(Phoneme.O, 420, 800, 2500),
          new Target(Phoneme.U, 320, 750, 2400));

  private static final List<Target> CONSONANTS =
      List.of(
          new Target(Phoneme.P, 300, 750, 2200, 0.5, 900, 10),
          new Target(Phoneme.B, 220, 750, 2200, 0.5, 900, 8),
          new Target(Phoneme.T, 300, 1700, 2700, 0.3, 4200, 16),
          new Target(Phoneme.D, 220, 1700, 2700, 0.3, 4000, 10),
          new Target(Phoneme.K, 300, 2100, 2300, 0.7, 0, 32),
          new Target(Phoneme.G, 220, 2100, 2300, 0.7, 0, 14),
          new Target(Phoneme.TSH, 280, 1950, 2700, 0.25, 3500, 60),
          new Target(Phoneme.DZH, 240, 1950, 2700, 0.25, 3500, 45),
          new Target(Phoneme.F, 320, 950, 2200, 0.5, 9000, 0),
          new Target(Phoneme.V, 250, 950, 2200, 0.5, 9000, 0),
          new Target(Phoneme.S, 320, 1500, 2650, 0.35, 6000, 0),
          new Target(Phoneme.Z, 250, 1500, 2650, 0.35, 6000, 0),
          new Target(Phoneme.SH, 300, 1900, 2600, 0.3, 3000, 0),
          new Target(Phoneme.M, 260, 950, 2200, 0.4, 0, 0),
          new Target(Phoneme.N, 260, 1550, 2600, 0.3, 0, 0),
          new Target(Phoneme.NY, 260, 2150, 2900),
          new Target(Phoneme.L, 340, 1350, 2750, 0.35, 0, 0),
          new Target(Phoneme.LY, 300, 1950, 2800),
          new Target(Phoneme.R_TRILL, 380, 1500, 2300, 0.45, 0, 0),
          new Target(Phoneme.J, 310, 2150, 2850),
          new Target(Phoneme.W, 360, 760, 2400));

  private final double hertz;
  private final double scale;
  private final Random random = new Random(1);

  private FormantSpeaker(double hertz, double scale) {
    this.hertz = hertz;
    this.scale = scale;
  }

  static VoiceMaterial material() {
    List<PitchLayer> layers = new ArrayList<>();
    for (double[] register : REGISTERS) {
      FormantSpeaker speaker = new FormantSpeaker(register[0], register[1]);
      PitchLayer layer = new PitchLayer();
      for (Target vowel : VOWELS) {
        for (Target consonant : CONSONANTS) {
          layer.add(
              new Diphone(
                  consonant.phoneme(),
                  vowel.phoneme(),
                  speaker.say(consonant, vowel),
                  CONSONANT_SECONDS));
        }
      }
      layers.add(layer);
    }
    return new VoiceMaterial(
        layers, "pt-BR", "Apache-2.0", "Made by Sabiá from formants, with no recordings");
  }

  private MarkedSound say(Target consonant, Target vowel) {
    Manner manner = consonant.phoneme().manner();
    float[] samples = new float[(int) ((CONSONANT_SECONDS + VOWEL_SECONDS) * RATE)];
    Resonator[] tract =
        Stream.generate(Resonator::new).limit(3 + UPPER_FORMANTS.length).toArray(Resonator[]::new);
    Resonator hiss = new Resonator();
    double[] from = consonant.formants();
    double[] to = vowel.formants();
    for (int k = 1; k < from.length; k++) {
      from[k] += consonant.pull() * (to[k] - from[k]);
    }
    boolean stop = consonant.burstMillis() > 0;
    double noiseFrom =
        stop ? -consonant.burstMillis() / 1000.0 : manner == Manner.FRICATIVE ? -1 : 0;
    double glideSeconds = manner == Manner.GLIDE ? 0.07 : 0.045;
    for (int i = 0; i < samples.length; i++) {
      double time = (double) i / RATE - CONSONANT_SECONDS;
      double along = Math.sin(Math.PI / 2 * Math.max(0, Math.min(1, time / glideSeconds + 0.1)));
      boolean closed = time < 0 && manner != Manner.GLIDE;
      double sample =
          glottis(i) * (time >= 0 ? 1 : !consonant.phoneme().isVoiced() ? 0 : stop ? 0.15 : 0.6);
      for (int k = 0; k < tract.length; k++) {
        double formant = k < 3 ? from[k] + along * (to[k] - from[k]) : UPPER_FORMANTS[k - 3];
        // A closed mouth damps all but the lowest formant.
        double width = (60 + formant / 25) * (closed && k > 0 ? stop ? 8 : 2.5 : 1);
        sample = tract[k].filter(sample, scale * formant, width);
      }
      double centre = scale * (consonant.hiss() == 0 ? from[1] : consonant.hiss());
      double breath = time >= noiseFrom && time < 0 ? random.nextGaussian() : 0;
      double width = centre > 8000 || centre < 1000 ? 5000 : centre / 3;
      double band = hiss.filter(breath, Math.min(centre, 8000), width);
      samples[i] = (float) (0.1 * sample + (time < 0 ? 0.01 * (band - 0.85 * breath) : 0));
    }
    return new MarkedSound(
        samples,
        RATE,
        IntStream.range(0, 2 + (int) (hertz * samples.length / RATE))
            .mapToDouble(i -> i / hertz)
            .toArray());
  }

  /** The slope of a cubic pulse of air, with its abrupt closure softened over one sample. */
  private double glottis(int sample) {
    double phase = sample * hertz / RATE % 1 / OPEN_SHARE;
    double pastClosure = (phase - 1) * OPEN_SHARE * RATE / hertz;
    return phase < 1 ? 2 * phase - 3 * phase * phase : Math.min(0, pastClosure - 1);
  }

  /** Two poles, with a gain of 1 at the lowest frequencies. */
  private static final class Resonator {
    private double last;
    private double beforeLast;

    double filter(double input, double hertz, double widthHertz) {
      double radius = Math.exp(-Math.PI * widthHertz / RATE);
      double turn = 2 * radius * Math.cos(2 * Math.PI * hertz / RATE);
      double output =
          (1 - turn + radius * radius) * input + turn * last - radius * radius * beforeLast;
      beforeLast = last;
      last = output;
      return output;
    }
  }
}
