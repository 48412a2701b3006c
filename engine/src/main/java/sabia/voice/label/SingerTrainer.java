package sabia.voice.label;

import static sabia.voice.label.SoundFeatures.CEPSTRA;

import java.util.List;
import java.util.stream.IntStream;
import sabia.dsp.PiecewiseLinear;
import sabia.dsp.Quantiles;
import sabia.phonetics.Phoneme;

/** Aligns recordings of one singer, learns the singer's sounds from that, and aligns again. */
final class SingerTrainer {
  static final int PASSES = 6;

  /** So many only move the guides' sounds together, so that a bad start is not learned. */
  private static final int CAUTIOUS_PASSES = 2;

  /** Wrong words are looked for in this one, and are not learned from after it. */
  private static final int JUDGING_PASS = 3;

  /**
   * By the number of sounds in all, the {@link WordMisfit} above which words are wrong. The fewer
   * they are, the better a trained model can make wrong words fit.
   */
  private static final PiecewiseLinear MOST_MISFIT = new PiecewiseLinear(120, 0.36, 600, 0.55);

  /** Under this many it can fit any, so each recording is asked what {@link #soundsAlike} says. */
  private static final int LEAST_SOUNDS = 120;

  private static final PiecewiseLinear MOST_MISFIT_ALONE =
      new PiecewiseLinear(12, 0.52, 30, 0.64, 80, 0.69);

  /** With this many vowels, half of their colour is believed: it could hide that they are wrong. */
  private static final double DOUBTED_VOWELS = 5;

  private final GuideVoices voices;
  private final List<Utterance> all;
  private final Runnable progress;
  private final FrameSums guides;
  private final double[] colour;
  private SingerModel model;

  /**
   * Starts from the guides' sounds, in the singer's colour.
   *
   * @param all at least one, and each of one voice
   * @param progress is run once for each recording in each pass
   */
  SingerTrainer(GuideVoices voices, List<Utterance> all, Runnable progress) {
    this.voices = voices;
    this.all = all;
    this.progress = progress;
    double[] keys =
        all.stream().mapToDouble(each -> each.sound.medianKey(0, each.sound.length())).toArray();
    guides = voices.near(Quantiles.median(keys));
    colour = colour(guides, all);
    model = new SingerModel(guides, colour, new FrameSums(), 0);
  }

  SingerModel model() {
    return model;
  }

  /**
   * Quickly judges one recording by itself. The guides are harsh on an unusual voice, and a model
   * that has heard the recording is lenient, so both are asked.
   */
  static boolean soundsAlike(GuideVoices voices, Utterance utterance) {
    SingerTrainer trainer = new SingerTrainer(voices, List.of(utterance), () -> {});
    double misfit = 0;
    for (int pass = 0; pass < CAUTIOUS_PASSES; pass++) {
      FrameSums sums = new FrameSums();
      FrameScores scores = utterance.scoredBy(trainer.model);
      utterance.align(scores, sums);
      misfit += WordMisfit.of(utterance.words, utterance.path, scores) / CAUTIOUS_PASSES;
      trainer.model = new SingerModel(trainer.guides, trainer.colour, sums, 0);
    }
    return misfit <= MOST_MISFIT_ALONE.at(utterance.words.sounds().size());
  }

  /** Gives each recording its path and its verdict. */
  void train() {
    int sounds = 0;
    for (int pass = 0; pass < PASSES; pass++) {
      FrameSums sums = new FrameSums();
      for (Utterance each : all) {
        if (each.hasItsWords()) {
          FrameScores scores = each.scoredBy(model);
          each.align(pass > JUDGING_PASS ? scores.forTrainedSinger() : scores, sums);
          if (pass == JUDGING_PASS && !fits(each, scores, sounds)) {
            each.verdict = Verdict.WRONG_WORDS;
          }
        }
        progress.run();
      }
      // Only what was reached counts: a recording may have but the start of a long lyric.
      sounds =
          (int)
              all.stream()
                  .flatMap(each -> each.path.visits().stream())
                  .filter(visit -> visit.node().startsSound() && !visit.node().isPause())
                  .count();
      model = new SingerModel(guides, colour, sums, pass < CAUTIOUS_PASSES ? 0 : 1);
    }
  }

  private boolean fits(Utterance utterance, FrameScores scores, int sounds) {
    return sounds < LEAST_SOUNDS
        ? soundsAlike(voices, new Utterance(utterance.sound, utterance.words))
        : WordMisfit.of(utterance.words, utterance.path, scores) <= MOST_MISFIT.at(sounds);
  }

  /** The mean cepstrum of all that is sung, less that of the guides on the same vowels. */
  private static double[] colour(FrameSums guides, List<Utterance> all) {
    double[] colour = new double[SoundFeatures.SIZE];
    List<float[]> sung =
        all.stream()
            .map(each -> each.sound)
            .flatMap(
                sound ->
                    IntStream.range(0, sound.length())
                        .filter(sound::isSung)
                        .mapToObj(frame -> sound.vectors[frame]))
            .toList();
    List<double[]> vowels =
        all.stream()
            .flatMap(each -> each.words.sounds().stream())
            .filter(Phoneme::isVowel)
            .map(vowel -> guides.mean(SoundPart.first(vowel)))
            .toList();
    double share = vowels.size() / (vowels.size() + DOUBTED_VOWELS);
    for (int i = 0; i < CEPSTRA; i++) {
      int index = i;
      colour[i] =
          share
              * (sung.stream().mapToDouble(vector -> vector[index]).average().orElse(0)
                  - vowels.stream().mapToDouble(mean -> mean[index]).average().orElse(0));
    }
    return colour;
  }
}
