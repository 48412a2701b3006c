package sabia.voice.label;

import static sabia.voice.label.SoundFeatures.LEVEL;

import java.util.stream.IntStream;
import sabia.dsp.Quantiles;

/**
 * Tells one voice from silence and from a band, whatever the words. A voice alone falls quiet
 * between phrases, or else has one clear pitch all the while. Levels are from the loud frames.
 */
final class SoloCheck {
  private static final double FAINTEST_FULL_SCALE_DECIBELS = -62;
  private static final int LEAST_SUNG_FRAMES = SoundFeatures.frames(0.15);
  private static final double QUIET_DECIBELS = -24;
  private static final double LEAST_QUIET_SHARE = 0.03;

  /** A room's noise has a pitch now and then. */
  private static final double LEAST_VOICED_SHARE = 0.1;

  private static final double LOUD_DECIBELS = -12;
  private static final double LEAST_CLARITY = 8.6;
  private static final int REST_FRAMES = SoundFeatures.frames(1);

  private SoloCheck() {}

  /** {@link Verdict#MATCHES} for one voice. */
  static Verdict of(SoundFeatures sound) {
    if (sound.loudDecibels < FAINTEST_FULL_SCALE_DECIBELS
        || sound.sungFrames(0, sound.length()) < LEAST_SUNG_FRAMES) {
      return Verdict.SILENT;
    }
    float[][] vectors = sound.vectors;
    int[] heard =
        IntStream.range(0, vectors.length)
            .filter(i -> vectors[i][LEVEL] > QUIET_DECIBELS)
            .toArray();
    int span = heard[heard.length - 1] + 1 - heard[0];
    if (span - heard.length > LEAST_QUIET_SHARE * span) {
      return Verdict.MATCHES;
    }
    if (sound.sungFrames(0, sound.length()) < LEAST_VOICED_SHARE * span) {
      return Verdict.SILENT;
    }
    int rest = 0;
    int longestRest = 0;
    for (int frame : heard) {
      rest = vectors[frame][LEVEL] > LOUD_DECIBELS ? 0 : rest + 1;
      longestRest = Math.max(longestRest, rest);
    }
    double clarity =
        Quantiles.median(
            IntStream.of(heard)
                .filter(i -> vectors[i][LEVEL] > LOUD_DECIBELS)
                .mapToDouble(i -> vectors[i][SoundFeatures.CLARITY])
                .toArray());
    return clarity < LEAST_CLARITY || longestRest > REST_FRAMES
        ? Verdict.ACCOMPANIED
        : Verdict.MATCHES;
  }
}
