package sabia.voice.label;

import java.util.Arrays;
import java.util.List;
import sabia.dsp.Quantiles;
import sabia.song.MelodyNote;

/**
 * What tells where sounds start, besides how they look: changes in the recording, and a melody's
 * pitches and times, once a path has shown that the singer follows it. All are logs of likelihoods.
 */
final class BoundaryHints {
  private static final int CHANGE_FRAMES = 2;
  private static final double CHANGE_WEIGHT = 2.5;
  private static final double SMALL_CHANGE_DECIBELS = 3;
  private static final double LEVEL_SHARE = 0.3;

  /** A pause gains a change at each end, which must not make it worth putting in. */
  private static final double PAUSE_COST = 5;

  private static final int STEP_FRAMES = 3;
  private static final double IN_TUNE_SEMITONES = 0.5;
  private static final double OFF_KEY_COST = 0.5;
  private static final double LEAST_IN_TUNE_SHARE = 0.5;
  private static final double ON_TIME_SECONDS = 0.05;
  private static final double OFF_TIME_WEIGHT = 2;

  /** A note is expected as early or late as this many on each side were. */
  private static final int NEIGHBOURS = 6;

  private final SoundFeatures sound;
  private final float[] changes;
  private final float[] pitchSteps;

  /** By step; empty while the melody is not followed. An onset that is not known is NaN. */
  private double[] keys = {};

  private double[] onsetSeconds = {};

  BoundaryHints(SoundFeatures sound) {
    this.sound = sound;
    changes = new float[sound.length()];
    pitchSteps = new float[sound.length()];
    for (int frame = STEP_FRAMES; frame < changes.length - STEP_FRAMES; frame++) {
      changes[frame] =
          (float) (CHANGE_WEIGHT * Math.log1p(changeDecibels(frame) / SMALL_CHANGE_DECIBELS));
      float step = Math.abs(sound.keys[frame + STEP_FRAMES - 1] - sound.keys[frame - STEP_FRAMES]);
      pitchSteps[frame] = Float.isNaN(step) ? 0 : Math.min(2, step);
    }
  }

  /** Takes the singer's key and tempo from a path, whatever the melody's own are. */
  void follow(List<MelodyNote> melody, SoundPath path) {
    List<SoundPath.Visit> vowels = path.vowels();
    if (melody.isEmpty() || vowels.size() < NEIGHBOURS) {
      return;
    }
    double[] apart =
        vowels.stream()
            .mapToDouble(
                vowel ->
                    sound.medianKey(vowel.from(), vowel.to())
                        - melody.get(vowel.node().step()).key())
            .toArray();
    double shift = Quantiles.median(apart);
    long inTune =
        Arrays.stream(apart).filter(off -> Math.abs(off - shift) < IN_TUNE_SEMITONES).count();
    boolean followed = inTune > LEAST_IN_TUNE_SHARE * apart.length;
    keys =
        followed
            ? melody.stream().mapToDouble(note -> note.key() + shift).toArray()
            : new double[0];
    onsetSeconds = followed ? expectedOnsets(melody, vowels) : new double[0];
  }

  double entering(SoundGraph.Node node, int frame) {
    if (!node.sound().isVowel()) {
      return changes[frame] - (node.isPause() ? PAUSE_COST : 0);
    }
    double gain = changes[frame] + pitchSteps[frame];
    if (onsetSeconds.length > 0 && !Double.isNaN(onsetSeconds[node.step()])) {
      double off =
          (frame * SoundFeatures.FRAME_SECONDS - onsetSeconds[node.step()]) / ON_TIME_SECONDS;
      gain -= OFF_TIME_WEIGHT * Math.log1p(off * off);
    }
    return gain;
  }

  double staying(SoundGraph.Node node, int frame) {
    if (keys.length == 0 || !node.sound().isVowel()) {
      return 0;
    }
    double off = Math.abs(sound.keys[frame] - keys[node.step()]) - IN_TUNE_SEMITONES;
    return off > 0 ? -OFF_KEY_COST * Math.min(1, off) : 0;
  }

  private double changeDecibels(int frame) {
    double sum = 0;
    for (int i = 0; i <= SoundFeatures.LEVEL; i++) {
      double step = 0;
      for (int k = 0; k < CHANGE_FRAMES; k++) {
        step += (sound.vectors[frame + k][i] - sound.vectors[frame - 1 - k][i]) / CHANGE_FRAMES;
      }
      sum += step * step * (i == SoundFeatures.LEVEL ? LEVEL_SHARE : 1);
    }
    return Math.sqrt(sum);
  }

  /** Empty if the singer does not keep time. */
  private static double[] expectedOnsets(List<MelodyNote> melody, List<SoundPath.Visit> vowels) {
    double[] sung = vowels.stream().mapToDouble(SoundPath.Visit::startSeconds).toArray();
    double[] written =
        vowels.stream()
            .mapToDouble(vowel -> melody.get(vowel.node().step()).startSeconds())
            .toArray();
    int half = sung.length / 2;
    double[] ratios = new double[half];
    Arrays.setAll(ratios, i -> (sung[i + half] - sung[i]) / (written[i + half] - written[i]));
    double ratio = Quantiles.median(ratios);
    double[] late = new double[sung.length];
    Arrays.setAll(late, i -> sung[i] - ratio * written[i]);
    double[] expected = new double[melody.size()];
    Arrays.fill(expected, Double.NaN);
    double[] misses = new double[late.length];
    for (int i = 0; i < late.length; i++) {
      int to = Math.min(late.length, i + NEIGHBOURS + 1);
      double usual = Quantiles.median(Arrays.copyOfRange(late, Math.max(0, i - NEIGHBOURS), to));
      expected[vowels.get(i).node().step()] = ratio * written[i] + usual;
      misses[i] = Math.abs(late[i] - usual);
    }
    return Quantiles.median(misses) < ON_TIME_SECONDS ? expected : new double[0];
  }
}
