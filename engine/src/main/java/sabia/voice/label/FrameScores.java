package sabia.voice.label;

import java.util.Arrays;

/** How well each {@link SoundPart} suits each frame of a recording: 0 for the best, else less. */
final class FrameScores {
  /** A pause can take any sound at this price, so a cough or a word too many does little harm. */
  private static final float STRAY_COST = 1.8f;

  /** The price once the singer's sounds are known well enough to be cheaper still. */
  private static final float TRAINED_STRAY_COST = 0.8f;

  final SoundFeatures sound;
  private final float[][] byPart;
  private final float strayCost;

  /** A part that was not scored has an empty array. */
  FrameScores(SoundFeatures sound, float[][] byPart) {
    this(sound, byPart, STRAY_COST);
  }

  private FrameScores(SoundFeatures sound, float[][] byPart, float strayCost) {
    this.strayCost = strayCost;
    this.sound = sound;
    this.byPart = byPart;
  }

  /** {@link SoundPart#QUIET} stands for a pause of any kind. */
  float of(int part, int frame) {
    return part == SoundPart.QUIET
        ? Math.max(-strayCost, byPart[pausePart(frame)][frame])
        : byPart[part][frame];
  }

  /** With these, a whole line that the lyric lacks is passed over. */
  FrameScores forTrainedSinger() {
    return new FrameScores(sound, byPart, TRAINED_STRAY_COST);
  }

  /** What a visit's frames lose in all. */
  double loss(SoundPath.Visit visit) {
    double loss = 0;
    for (int frame = visit.from(); frame < visit.to(); frame++) {
      loss -= of(visit.node().part(), frame);
    }
    return loss;
  }

  /** Whether a frame of a pause is quiet or breath. */
  int pausePart(int frame) {
    return byPart[SoundPart.QUIET][frame] >= byPart[SoundPart.BREATH][frame]
        ? SoundPart.QUIET
        : SoundPart.BREATH;
  }

  FrameScores part(int from, int to) {
    float[][] cut = new float[byPart.length][];
    Arrays.setAll(
        cut, i -> byPart[i].length == 0 ? byPart[i] : Arrays.copyOfRange(byPart[i], from, to));
    return new FrameScores(sound.part(from, to), cut, strayCost);
  }
}
