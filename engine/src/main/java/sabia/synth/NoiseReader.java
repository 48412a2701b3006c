package sabia.synth;

import org.jspecify.annotations.Nullable;
import sabia.voice.Piece;

/**
 * Plays a piece's noise at its own speed, whatever the pitch. To make it longer or shorter it
 * splices at random places, because even ones would buzz.
 */
final class NoiseReader {
  /** For noise that is the same throughout, such as breath. */
  static final int ANYWHERE = -1;

  private static final int SLACK_FRAMES = 480;
  private static final float[] RISE = new float[Tick.FRAMES];

  static {
    for (int i = 0; i < Tick.FRAMES; i++) {
      RISE[i] = (float) Math.sin((i + 0.5) / Tick.FRAMES * Math.PI / 2);
    }
  }

  private final short[] samples = new short[Tick.FRAMES];
  private final SeededRandom random;
  private @Nullable Piece playing;
  private int head;
  private float lastGain;

  NoiseReader(int seed) {
    random = new SeededRandom(seed);
  }

  /** Adds one tick of noise from about the wanted frame; no piece fades out what was playing. */
  void addTo(float[] out, @Nullable Piece piece, int wantedFrame, float gain) {
    Piece next = piece == null || piece.noiseScale() == 0 || gain == 0 ? null : piece;
    Piece old = playing;
    if (next != null && next == old && isNear(next, wantedFrame)) {
      next.readNoise(head, samples);
      float from = lastGain * next.noiseScale();
      float step = (gain - lastGain) * next.noiseScale() / Tick.FRAMES;
      for (int i = 0; i < Tick.FRAMES; i++) {
        out[i] += samples[i] * (from + i * step);
      }
    } else {
      if (old != null) {
        fade(out, old, lastGain, Tick.FRAMES - 1);
      }
      if (next != null) {
        head = splicePoint(next, wantedFrame, next == old);
        fade(out, next, gain, 0);
      }
    }
    playing = next;
    head += Tick.FRAMES;
    lastGain = gain;
  }

  void clear() {
    playing = null;
  }

  private boolean isNear(Piece piece, int wantedFrame) {
    return head <= piece.lengthFrames()
        && (wantedFrame == ANYWHERE || Math.abs(head - wantedFrame) <= SLACK_FRAMES);
  }

  private int splicePoint(Piece piece, int wantedFrame, boolean scatter) {
    if (wantedFrame == ANYWHERE) {
      return (int) (random.next() * piece.lengthFrames() * 3 / 4);
    }
    int back = scatter ? (int) (random.next() * SLACK_FRAMES * 3 / 4) : 0;
    return Math.max(0, Math.min(piece.lengthFrames(), wantedFrame) - back);
  }

  /** Equal-power, since the two sides of a splice are unrelated. A mirror of 63 fades out. */
  private void fade(float[] out, Piece piece, float gain, int mirror) {
    piece.readNoise(head, samples);
    float scale = gain * piece.noiseScale();
    for (int i = 0; i < Tick.FRAMES; i++) {
      out[i] += samples[i] * scale * RISE[i ^ mirror];
    }
  }
}
