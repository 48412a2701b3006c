package sabia.link;

import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import sabia.sound.audio.AudioSource;

/**
 * The last moments of the sound, for one reader. The audio thread only copies into it, whether or
 * not anyone reads, so a page that starts listening changes nothing on that thread.
 */
public final class SoundRing implements AudioSource {
  private static final int FRAMES = 1 << 14;

  /** A reader this late starts afresh, far from where the writer is. */
  static final int MOST_FRAMES_BEHIND = FRAMES / 2;

  /** The count of frames written, which wraps, on a cache line of its own; then each channel. */
  public static final int BYTES = 64 + 2 * Float.BYTES * FRAMES;

  private final ByteBuffer written;
  private final FloatBuffer lefts;
  private final FloatBuffer rights;
  private int read;

  public SoundRing(ByteBuffer memory) {
    written = memory;
    FloatBuffer all = memory.slice(64, BYTES - 64).order(ByteOrder.nativeOrder()).asFloatBuffer();
    lefts = all.slice(0, FRAMES);
    rights = all.slice(FRAMES, FRAMES);
  }

  @Override
  public void render(float[] left, float[] right, int offset, int frames) {
    int count = written.getInt(0);
    for (int done = 0; done < frames; ) {
      int at = (count + done) & (FRAMES - 1);
      int stretch = Math.min(frames - done, FRAMES - at);
      lefts.put(at, left, offset + done, stretch);
      rights.put(at, right, offset + done, stretch);
      done += stretch;
    }
    VarHandle.releaseFence();
    written.putInt(0, count + frames);
  }

  /** What has come since the last call, as 16-bit stereo; nothing if it is all silence. */
  public ByteBuffer take() {
    int end = written.getInt(0);
    VarHandle.acquireFence();
    int start = Integer.compareUnsigned(end - read, MOST_FRAMES_BEHIND) > 0 ? end : read;
    read = end;
    ByteBuffer samples = ByteBuffer.allocate(4 * (end - start));
    samples.order(ByteOrder.LITTLE_ENDIAN);
    int any = 0;
    for (int frame = start; frame != end; frame++) {
      short left = quantise(lefts.get(frame & (FRAMES - 1)));
      short right = quantise(rights.get(frame & (FRAMES - 1)));
      samples.putShort(left).putShort(right);
      any |= left | right;
    }
    return any == 0 ? samples.limit(0) : samples.flip();
  }

  private static short quantise(float sample) {
    return (short) Math.round(Math.max(-1, Math.min(1, sample)) * Short.MAX_VALUE);
  }
}
