package sabia.host.phone;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import sabia.sound.audio.AudioSource;

/**
 * The last moments of the sound, for one reader. The audio thread only copies into it, whether or
 * not anyone reads, so a page that starts listening changes nothing on that thread.
 */
final class SoundRing implements AudioSource {
  private static final int FRAMES = 1 << 14;

  /** A reader this late starts afresh, far from where the writer is. */
  static final int MOST_FRAMES_BEHIND = FRAMES / 2;

  private final float[] lefts = new float[FRAMES];
  private final float[] rights = new float[FRAMES];
  private volatile long written;
  private long read;

  @Override
  public void render(float[] left, float[] right, int offset, int frames) {
    long count = written;
    for (int done = 0; done < frames; ) {
      int at = (int) ((count + done) % FRAMES);
      int stretch = Math.min(frames - done, FRAMES - at);
      System.arraycopy(left, offset + done, lefts, at, stretch);
      System.arraycopy(right, offset + done, rights, at, stretch);
      done += stretch;
    }
    written = count + frames;
  }

  /** What has come since the last call, as 16-bit stereo; nothing if it is all silence. */
  ByteBuffer take() {
    long end = written;
    long start = end - read > MOST_FRAMES_BEHIND ? end : read;
    read = end;
    ByteBuffer samples = ByteBuffer.allocate(4 * (int) (end - start));
    samples.order(ByteOrder.LITTLE_ENDIAN);
    int any = 0;
    for (long frame = start; frame < end; frame++) {
      short left = quantise(lefts[(int) (frame % FRAMES)]);
      short right = quantise(rights[(int) (frame % FRAMES)]);
      samples.putShort(left).putShort(right);
      any |= left | right;
    }
    return any == 0 ? samples.limit(0) : samples.flip();
  }

  private static short quantise(float sample) {
    return (short) Math.round(Math.max(-1, Math.min(1, sample)) * Short.MAX_VALUE);
  }
}
