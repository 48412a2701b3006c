package sabia.backing;

import static sabia.synth.Synthesizer.SAMPLE_RATE;

import java.util.Arrays;
import java.util.List;
import sabia.perform.BackingFollower;
import sabia.song.MelodyNote;

/** A click on each beat of a melody, after a count of four. Immutable; reading never allocates. */
public final class ClickTrack implements BackingFollower.Click {
  private static final int COUNTED_BEATS = 4;

  /** Before the first click, so that the mixer's fade-in does not blunt it. */
  private static final int LEAD_FRAMES = SAMPLE_RATE / 50;

  private static final float[] TICK = tick();

  private final long[] beatFrames;

  /** The beats are those of {@link #beatsOf}. */
  public ClickTrack(long[] beatFrames) {
    if (beatFrames.length == 0) {
      throw new IllegalArgumentException("a click has no beats");
    }
    this.beatFrames = beatFrames;
  }

  /** The melody must have a note. */
  public static long[] beatsOf(List<MelodyNote> melody) {
    return BeatFinder.of(melody, COUNTED_BEATS).stream()
        .mapToLong(seconds -> Math.round(seconds * SAMPLE_RATE))
        .toArray();
  }

  @Override
  public long countInFrames() {
    return beatFrames[0] < 0 ? LEAD_FRAMES - beatFrames[0] : 0;
  }

  @Override
  public long frames() {
    return Math.max(0, beatFrames[beatFrames.length - 1] + TICK.length);
  }

  @Override
  public void read(long frame, float[] left, float[] right, int frames) {
    Arrays.fill(left, 0, frames, 0);
    int found = Arrays.binarySearch(beatFrames, frame - TICK.length);
    for (int beat = found < 0 ? -found - 1 : found;
        beat < beatFrames.length && beatFrames[beat] < frame + frames;
        beat++) {
      int start = (int) (beatFrames[beat] - frame);
      for (int at = Math.max(0, start); at < Math.min(frames, start + TICK.length); at++) {
        left[at] = TICK[at - start];
      }
    }
    System.arraycopy(left, 0, right, 0, frames);
  }

  /** 25 ms of a dying tone, too short to have a pitch that could clash. */
  private static float[] tick() {
    float[] samples = new float[SAMPLE_RATE / 40];
    for (int i = 0; i < samples.length; i++) {
      double seconds = (double) i / SAMPLE_RATE;
      samples[i] =
          (float) (0.25 * Math.sin(2 * Math.PI * 1500 * seconds) * Math.exp(-seconds / 0.004));
    }
    return samples;
  }
}
