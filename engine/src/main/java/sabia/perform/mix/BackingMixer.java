package sabia.perform.mix;

import org.jspecify.annotations.Nullable;
import sabia.perform.timing.FrameTimes;
import sabia.synth.Limiter;

/**
 * Adds a backing to the voice and keeps the sum inside full scale. Starts, stops and changes of
 * level make no click. One thread calls everything, and only the constructor allocates.
 */
public final class BackingMixer {
  private static final int FADE_FRAMES = 10 * FrameTimes.PER_MILLI;
  private static final float SLEW = 1f / FADE_FRAMES;

  /** The limiter has let go by then, so the voice can bypass it with no step. */
  private static final int RELEASE_FRAMES = 1000 * FrameTimes.PER_MILLI;

  private final Limiter limiter = new Limiter();
  private final float[] readLeft = new float[FADE_FRAMES];
  private final float[] readRight = new float[FADE_FRAMES];
  private final float[] fadeLeft = new float[FADE_FRAMES];
  private final float[] fadeRight = new float[FADE_FRAMES];
  private @Nullable Backing backing;
  private long position;
  private float level = 1;
  private float gain;
  private int faded = FADE_FRAMES;
  private int releaseLeft;

  /** A linear gain. */
  public void level(float value) {
    level = value;
  }

  /** From its first frame a backing starts at once, and from any other it fades in. */
  public void play(Backing next, long frame) {
    if (next.equals(backing) && frame == position) {
      return;
    }
    stop();
    backing = next;
    position = frame;
    gain = frame == 0 ? level : 0;
  }

  /** Reads the fade-out ahead, so that another backing can start at once. */
  public void stop() {
    if (backing == null) {
      return;
    }
    backing.read(position, readLeft, readRight, FADE_FRAMES);
    for (int i = 0; i < FADE_FRAMES; i++) {
      float share = gain * (1 - i * SLEW);
      boolean older = faded + i < FADE_FRAMES;
      fadeLeft[i] = share * readLeft[i] + (older ? fadeLeft[faded + i] : 0);
      fadeRight[i] = share * readRight[i] + (older ? fadeRight[faded + i] : 0);
    }
    faded = 0;
    releaseLeft = RELEASE_FRAMES;
    backing = null;
  }

  public boolean isSilent() {
    return (backing == null || position >= backing.frames()) && faded == FADE_FRAMES;
  }

  /** Any split into blocks gives the same samples. */
  public void addTo(float[] left, float[] right, int offset, int frames) {
    Backing playing = backing;
    for (int done = 0; playing != null && done < frames; ) {
      int count = Math.min(FADE_FRAMES, frames - done);
      playing.read(position, readLeft, readRight, count);
      for (int i = 0; i < count; i++, done++) {
        gain += Math.max(-SLEW, Math.min(SLEW, level - gain));
        left[offset + done] += gain * readLeft[i];
        right[offset + done] += gain * readRight[i];
      }
      position += count;
    }
    for (int at = offset; faded < FADE_FRAMES && at < offset + frames; at++) {
      left[at] += fadeLeft[faded];
      right[at] += fadeRight[faded++];
    }
    limiter.apply(left, right, offset, playing != null ? frames : Math.min(frames, releaseLeft));
    releaseLeft = Math.max(0, releaseLeft - frames);
  }
}
