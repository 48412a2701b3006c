package sabia.voice.label;

import static sabia.voice.label.SoundFeatures.SIZE;

import java.util.Arrays;
import java.util.BitSet;
import sabia.phonetics.Phoneme;

/**
 * How each sound of one singer looks. It is the guides' sound, moved as the singer's like sounds
 * differ from theirs, and then towards the singer's own frames as far as there are any.
 */
final class SingerModel {
  /** The guess is worth this many of the singer's frames, in a mean and in a covariance. */
  private static final double MEAN_FRAMES = 20;

  private static final double SPREAD_FRAMES = 300;

  /** At most this share of a covariance is the sound's own; the rest is that of like sounds. */
  private static final double OWN_SPREAD = 0.7;

  /** In a covariance, what the guides count for, and the least that any other sound does. */
  private static final double GUIDES_WEIGHT = 0.3;

  private static final double LEAST_LIKENESS = 0.1;

  /** The weight of no shift at all, which keeps a few frames from moving every sound. */
  private static final double UNSHIFTED_WEIGHT = 0.3;

  /**
   * Sounds that are this far apart by {@link Phoneme#distanceTo} share a third of what is learned.
   */
  private static final double LIKE_DISTANCE = 3;

  /** Keeps a feature that never varies, as in digital silence, from ruling. */
  private static final double LEAST_VARIANCE = 0.1;

  /** Neighbouring frames say much the same, so each counts for less than a whole. */
  private static final double FRAME_WEIGHT = 0.25;

  private final PartModel[] models = new PartModel[SoundPart.COUNT];

  /**
   * Makes the models.
   *
   * @param colour what the singer's vectors differ by from the guides' on the whole
   * @param trust from 0, for only the shift of like sounds, to 1
   */
  SingerModel(FrameSums guides, double[] colour, FrameSums singer, double trust) {
    double[][] guessed = new double[SoundPart.COUNT][];
    double[][] sung = new double[SoundPart.COUNT][];
    for (int part = 0; part < SoundPart.COUNT; part++) {
      guessed[part] = guides.mean(part);
      sung[part] = singer.mean(part);
      for (int i = 0; i < SIZE && part > SoundPart.BREATH; i++) {
        guessed[part][i] += colour[i];
      }
    }
    for (int part = 0; part < SoundPart.COUNT; part++) {
      if (SoundPart.exists(part)) {
        double[] mean = shifted(part, guessed, sung, singer);
        double own = trust * singer.counts[part];
        for (int i = 0; i < SIZE; i++) {
          mean[i] += (sung[part][i] - mean[i]) * own / (own + MEAN_FRAMES);
        }
        models[part] = new PartModel(mean, covariance(part, guides, singer, trust));
      }
    }
  }

  /** For each frame, how much less likely each wanted part is than the likeliest of them. */
  FrameScores score(SoundFeatures sound, BitSet wanted) {
    int[] parts = wanted.stream().toArray();
    float[][] scores = new float[SoundPart.COUNT][0];
    double[] scratch = new double[SIZE];
    float[] best = new float[sound.length()];
    Arrays.fill(best, Float.NEGATIVE_INFINITY);
    for (int part : parts) {
      scores[part] = new float[best.length];
      for (int frame = 0; frame < best.length; frame++) {
        scores[part][frame] =
            (float) (FRAME_WEIGHT * models[part].score(sound.vectors[frame], scratch));
        best[frame] = Math.max(best[frame], scores[part][frame]);
      }
    }
    for (int part : parts) {
      for (int frame = 0; frame < best.length; frame++) {
        scores[part][frame] -= best[frame];
      }
    }
    return new FrameScores(sound, scores);
  }

  private static double[] shifted(int part, double[][] guessed, double[][] sung, FrameSums singer) {
    double[] shift = new double[SIZE];
    double total = UNSHIFTED_WEIGHT;
    for (int other = 0; other < SoundPart.COUNT; other++) {
      double count = singer.counts[other];
      double weight = likeness(part, other) * count / (count + MEAN_FRAMES);
      for (int i = 0; i < SIZE; i++) {
        shift[i] += weight * (sung[other][i] - guessed[other][i]);
      }
      total += weight;
    }
    for (int i = 0; i < SIZE; i++) {
      shift[i] = guessed[part][i] + shift[i] / total;
    }
    return shift;
  }

  private static double[] covariance(int part, FrameSums guides, FrameSums singer, double trust) {
    double[] pooled = new double[SIZE * SIZE];
    double total = 0;
    for (int other = 0; other < SoundPart.COUNT; other++) {
      double weight = likeness(part, other) + LEAST_LIKENESS;
      double ofGuides = GUIDES_WEIGHT * weight / (guides.counts[other] + MEAN_FRAMES);
      double ofSinger = weight / (singer.counts[other] + MEAN_FRAMES);
      guides.addScatter(other, ofGuides, pooled);
      singer.addScatter(other, ofSinger, pooled);
      total += ofGuides * guides.counts[other] + ofSinger * singer.counts[other];
    }
    double own = OWN_SPREAD * trust / (trust * singer.counts[part] + SPREAD_FRAMES);
    for (int i = 0; i < pooled.length; i++) {
      pooled[i] *= (1 - own * singer.counts[part]) / total;
    }
    singer.addScatter(part, own, pooled);
    for (int i = 0; i < SIZE; i++) {
      pooled[i * SIZE + i] = pooled[i * SIZE + i] * 1.1 + LEAST_VARIANCE;
    }
    return pooled;
  }

  private static double likeness(int part, int other) {
    Phoneme sound = SoundPart.sound(part);
    if ((sound == Phoneme.SILENCE) != (SoundPart.sound(other) == Phoneme.SILENCE)) {
      return 0;
    }
    double distance =
        sound.distanceTo(SoundPart.sound(other))
            + (SoundPart.isSecond(part) == SoundPart.isSecond(other) ? 0 : 4);
    return Math.exp(-distance / LIKE_DISTANCE);
  }
}
