package sabia.synth;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import sabia.voice.Grain;
import sabia.voice.Piece;

/** The shape of the mouth at this moment: a mix of a few grains, worked out only when asked for. */
final class Tract {
  static final int SOURCES = 4;

  /** A quarter of an octave each way spans a child's tract and a bass's. */
  private static final double OCTAVES_OF_SIZE = 0.25;

  private static final int RESIZED_TAPER_FRAMES = 64;

  private final @Nullable Grain[] wanted = new Grain[SOURCES];
  private final @Nullable Grain[] decoded = new Grain[SOURCES];
  private final float[][] samples = new float[SOURCES][Grain.FRAMES];
  private final float[] levels = new float[SOURCES];
  private final short[] scratch = new short[Grain.FRAMES];
  private final float[] mixed = new float[Grain.FRAMES];
  private final float[] resized = new float[Grain.FRAMES];
  private final float[] earlier = new float[Grain.FRAMES];
  private float earlierBody;
  private float earlierShare;
  private float earlierColourShare;
  private float earlierLevel;
  private float body;
  private float size;
  private boolean stale = true;

  /** Gives one source a grain of a piece, and its share of the mix. */
  void set(int source, Piece piece, int grain, float share) {
    wanted[source] = piece.grain(grain);
    levels[source] = piece.level(grain) * share;
    stale = true;
  }

  /** Gives the first two sources the grains on both sides of a place in a piece, from 0 to 1. */
  void setBetween(Piece piece, float place, float gain) {
    float along = place * (piece.grainCount() - 1);
    int before = (int) along;
    int after = Math.min(before + 1, piece.grainCount() - 1);
    // Even and odd grains keep their own sources, so each is decoded once.
    set(before & 1, piece, before, gain * (before + 1 - along));
    set(~before & 1, piece, after, gain * (along - before));
  }

  /** Keeps the present shape to fade from, and empties the sources. */
  void depart() {
    float level = level();
    if (level > 0) {
      mix();
      System.arraycopy(mixed, 0, earlier, 0, Grain.FRAMES);
      earlierBody = body;
    }
    earlierLevel = level;
    earlierShare = 1;
    earlierColourShare = 1;
    Arrays.fill(levels, 0);
    stale = true;
  }

  /** Sets how much is left of the colour and of the level that were kept. */
  void linger(float colourShare, float levelShare) {
    earlierColourShare = colourShare;
    earlierShare = levelShare;
  }

  /** The {@link Grain#colour} of the strongest source. */
  long colour() {
    int strongest = 0;
    for (int source = 1; source < SOURCES; source++) {
      strongest = levels[source] > levels[strongest] ? source : strongest;
    }
    Grain grain = wanted[strongest];
    return grain == null ? 0 : grain.colour();
  }

  void resize(float newSize) {
    size = Math.max(-1, Math.min(1, newSize));
  }

  void clear() {
    earlierLevel = 0;
    Arrays.fill(levels, 0);
  }

  /** The RMS amplitude that the voice should have. */
  float level() {
    float sum = ownLevel();
    return sum + earlierShare * (earlierLevel - sum);
  }

  /** The mixed grain, for a level above 0. The array is the tract's own. */
  float[] shape() {
    mix();
    if (size == 0) {
      return mixed;
    }
    resample();
    return resized;
  }

  /** {@link Grain#body} of the last {@link #shape}. */
  float body() {
    return body;
  }

  private float ownLevel() {
    float sum = 0;
    for (float level : levels) {
      sum += level;
    }
    return sum;
  }

  private void mix() {
    if (!stale) {
      return;
    }
    stale = false;
    float total = earlierColourShare * earlierLevel + (1 - earlierColourShare) * ownLevel() + 1e-9f;
    float kept = earlierColourShare * earlierLevel / total;
    VectorMath.scale(mixed, earlier, kept);
    body = kept * earlierBody;
    for (int source = 0; source < SOURCES; source++) {
      Grain grain = wanted[source];
      float weight = (1 - earlierColourShare) * levels[source] / total;
      if (grain != null && weight > 0) {
        VectorMath.addScaled(mixed, samplesOf(source, grain), weight, Grain.FRAMES);
        body += weight * grain.body();
      }
    }
  }

  private float[] samplesOf(int source, Grain grain) {
    if (decoded[source] != grain) {
      grain.read(scratch, samples[source]);
      decoded[source] = grain;
    }
    return samples[source];
  }

  /** Playing a grain faster moves every formant up, and leaves the pitch alone. */
  private void resample() {
    float speed = (float) Math.pow(2, OCTAVES_OF_SIZE * size);
    for (int i = 0; i < Grain.FRAMES; i++) {
      float position = i * speed;
      int at = (int) position;
      float value =
          at + 1 < Grain.FRAMES ? mixed[at] + (position - at) * (mixed[at + 1] - mixed[at]) : 0;
      resized[i] = value * speed * Math.min(1, (Grain.FRAMES - i) / (float) RESIZED_TAPER_FRAMES);
    }
  }
}
