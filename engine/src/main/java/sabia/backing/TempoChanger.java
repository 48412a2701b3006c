package sabia.backing;

import java.io.IOException;
import java.util.Arrays;
import sabia.audiofile.StereoStream;
import sabia.song.SongChoices;

/**
 * Changes a recording's tempo and keeps its pitch, by waveform-similarity overlap-add (Verhelst and
 * Roelands, 1993). Each piece is taken from near its true place, where it best continues the piece
 * before, so the error in time never adds up.
 */
final class TempoChanger implements StereoStream {
  /** Half a window: 21 ms. */
  private static final int HOP = 1024;

  /** Either way. Together they span a period of a bass's lowest note. */
  private static final int SEARCH = 576;

  /** The search favours the side where the last piece goes on, so it starts towards the other. */
  private static final long LEAN = 400;

  private static final int COARSE = 4;
  private static final int BUFFER = 16 * HOP;
  private static final float[] RISE = rise();

  private final StereoStream source;
  private final int percent;

  /** The source's frames from {@code bufferStart} on, with silence outside it. */
  private final float[][] buffer = new float[2][BUFFER];

  private final float[][] incoming = new float[2][HOP];
  private final float[][] mixed = new float[2][HOP];
  private long bufferStart = -BUFFER;
  private long sourceFrames = Long.MAX_VALUE / 1000;

  /** Where the piece before goes on in the source. */
  private long continuation;

  private long frame;

  private TempoChanger(StereoStream source, int percent) {
    this.source = source;
    this.percent = percent;
  }

  static StereoStream of(StereoStream source, int percent) {
    return percent == SongChoices.WRITTEN_TEMPO ? source : new TempoChanger(source, percent);
  }

  @Override
  public int read(float[] left, float[] right) throws IOException {
    for (int count = 0; count < left.length; count++, frame++) {
      int at = (int) (frame % HOP);
      if (at == 0) {
        mixHop();
      }
      if (frame * percent >= sourceFrames * SongChoices.WRITTEN_TEMPO) {
        return count;
      }
      left[count] = mixed[0][at];
      right[count] = mixed[1][at];
    }
    return left.length;
  }

  @Override
  public void close() throws IOException {
    source.close();
  }

  /** Fades from the last piece into one whose middle, a hop on, is true to the clock. */
  private void mixHop() throws IOException {
    long ideal =
        (frame + HOP) * percent / SongChoices.WRITTEN_TEMPO
            - HOP
            + Integer.signum(percent - SongChoices.WRITTEN_TEMPO) * LEAN;
    fillTo(Math.max(continuation, ideal + SEARCH + COARSE) + HOP);
    int old = (int) (continuation - bufferStart);
    int centre = (int) (ideal - bufferStart);
    int next = best(old, best(old, centre, SEARCH, COARSE), COARSE - 1, 1);
    for (int channel = 0; channel < 2; channel++) {
      float[] samples = buffer[channel];
      for (int i = 0; i < HOP; i++) {
        mixed[channel][i] = samples[old + i] + RISE[i] * (samples[next + i] - samples[old + i]);
      }
    }
    continuation = bufferStart + next + HOP;
  }

  /** The start near a centre whose sound is most like the old piece's. The centre wins a tie. */
  private int best(int old, int centre, int reach, int stride) {
    int best = centre;
    double most = likeness(old, centre, stride);
    for (int start = centre - reach; start <= centre + reach; start += stride) {
      double likeness = likeness(old, start, stride);
      if (likeness > most) {
        most = likeness;
        best = start;
      }
    }
    return best;
  }

  private double likeness(int old, int start, int stride) {
    float product = 0;
    float energy = 1e-12f;
    for (float[] samples : buffer) {
      for (int i = 0; i < HOP; i += stride) {
        product += samples[old + i] * samples[start + i];
        energy += samples[start + i] * samples[start + i];
      }
    }
    return product / Math.sqrt(energy);
  }

  private void fillTo(long end) throws IOException {
    while (bufferStart + BUFFER < end) {
      long read = bufferStart + BUFFER;
      int count = read < sourceFrames ? source.read(incoming[0], incoming[1]) : 0;
      if (count < HOP) {
        sourceFrames = Math.min(sourceFrames, read + count);
      }
      for (int channel = 0; channel < 2; channel++) {
        Arrays.fill(incoming[channel], count, HOP, 0);
        System.arraycopy(buffer[channel], HOP, buffer[channel], 0, BUFFER - HOP);
        System.arraycopy(incoming[channel], 0, buffer[channel], BUFFER - HOP, HOP);
      }
      bufferStart += HOP;
    }
  }

  private static float[] rise() {
    float[] shares = new float[HOP];
    for (int i = 0; i < HOP; i++) {
      shares[i] = (float) (0.5 - 0.5 * Math.cos(Math.PI * i / HOP));
    }
    return shares;
  }
}
