package sabia.backing;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.util.Arrays;
import java.util.function.LongConsumer;
import sabia.audiofile.StereoStream;
import sabia.files.AtomicFile;

/**
 * The cache's format: the number of frames and a gain, then chunks of 16-bit stereo. Each chunk has
 * a scale of its own, so one pass can write any level with no clipping and no loss.
 */
final class BackingCacheFormat {
  /** Part of each cached file's name. Raise it whenever the format or the sound changes. */
  static final int EDITION = 1;

  static final int FRAMES = 4096;
  static final int HEADER_BYTES = Long.BYTES + Float.BYTES;
  static final int BYTES = Float.BYTES + FRAMES * 2 * Short.BYTES;

  /** The RMS of a backing's louder passages, -26 dB: about 5 dB under an ordinary sung vowel. */
  private static final double LOUDNESS = 0.05;

  /** A file of hiss or of silence is not to be made loud. */
  private static final double MOST_GAIN = 16;

  private BackingCacheFormat() {}

  static ByteBuffer buffer(int bytes) {
    return ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  static long count(long frames) {
    return (frames + FRAMES - 1) / FRAMES;
  }

  /** Tells how many frames are done after each chunk. */
  static void write(StereoStream stream, FileChannel channel, LongConsumer progress)
      throws IOException {
    float[] left = new float[FRAMES];
    float[] right = new float[FRAMES];
    ByteBuffer chunk = buffer(BYTES);
    long frames = 0;
    double powers = 0;
    double squaredPowers = 0;
    channel.position(HEADER_BYTES);
    for (int count = stream.read(left, right); count > 0; count = stream.read(left, right)) {
      Arrays.fill(left, count, FRAMES, 0);
      Arrays.fill(right, count, FRAMES, 0);
      double power = pack(left, right, chunk);
      AtomicFile.writeFully(channel, chunk);
      powers += power;
      squaredPowers += power * power;
      frames += count;
      progress.accept(frames);
    }
    // Each chunk is weighed by its own power, so that rests do not count.
    double gain =
        powers == 0 ? 1 : Math.min(MOST_GAIN, LOUDNESS / Math.sqrt(squaredPowers / powers));
    AtomicFile.writeFully(
        channel.position(0), buffer(HEADER_BYTES).putLong(frames).putFloat((float) gain).flip());
  }

  /** Returns the mean power. */
  private static double pack(float[] left, float[] right, ByteBuffer chunk) {
    float peak = 1e-9f;
    double energy = 0;
    for (int i = 0; i < FRAMES; i++) {
      peak = Math.max(peak, Math.max(Math.abs(left[i]), Math.abs(right[i])));
      energy += left[i] * left[i] + right[i] * right[i];
    }
    float scale = peak / Short.MAX_VALUE;
    chunk.clear().putFloat(scale);
    for (int i = 0; i < FRAMES; i++) {
      chunk
          .putShort((short) Math.round(left[i] / scale))
          .putShort((short) Math.round(right[i] / scale));
    }
    chunk.flip();
    return energy / (2 * FRAMES);
  }
}
