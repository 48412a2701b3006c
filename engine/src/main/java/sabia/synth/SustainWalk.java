package sabia.synth;

import sabia.style.NotePath;
import sabia.voice.Piece;

/** Moves slowly and at random among a vowel's steady grains, so that a held note stays alive. */
final class SustainWalk {
  private static final float SHORTEST_MILLIS = 70;
  private static final float LONGEST_MILLIS = 180;

  private final SeededRandom random = new SeededRandom(1);
  private float from;
  private float to;
  private float progress;
  private float step;

  /** Starts at the typical grain, where every entry ends. */
  void restart() {
    to = 0;
    nextLeg();
  }

  void tick() {
    progress += step;
    if (progress >= 1) {
      nextLeg();
    }
  }

  /** Fills two of the tract's sources. */
  void shape(Tract tract, int firstSource, Piece piece, float share) {
    float arrived = NotePath.ease(progress);
    tract.set(firstSource, piece, (int) (from * piece.grainCount()), share * (1 - arrived));
    tract.set(firstSource + 1, piece, (int) (to * piece.grainCount()), share * arrived);
  }

  private void nextLeg() {
    from = to;
    // Never the same grain again, which would be a standstill.
    to = (from + 0.15f + 0.7f * random.next()) % 1;
    progress = 0;
    step = Tick.MILLIS / (SHORTEST_MILLIS + random.next() * (LONGEST_MILLIS - SHORTEST_MILLIS));
  }
}
