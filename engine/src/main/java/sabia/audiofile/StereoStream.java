package sabia.audiofile;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import javax.sound.sampled.AudioFormat;

/** Stereo sound at 48 kHz, to be read once. */
public interface StereoStream extends Closeable {
  /** Returns how many frames it gave: fewer than the buffers hold only at the end. */
  int read(float[] left, float[] right) throws IOException;

  @Override
  default void close() throws IOException {}

  /** Little-endian floats, as {@link #unpack} takes them. */
  static AudioFormat floats(float rate, int channels) {
    return new AudioFormat(
        AudioFormat.Encoding.PCM_FLOAT, rate, 32, channels, 4 * channels, rate, false);
  }

  /** Reads frames of one or two channels into the buffers, and returns how many there were. */
  static int unpack(
      InputStream in, int channels, float[] left, float[] right, int offset, int frames)
      throws IOException {
    ByteBuffer bytes =
        ByteBuffer.wrap(in.readNBytes(4 * channels * frames)).order(ByteOrder.LITTLE_ENDIAN);
    int count = bytes.remaining() / (4 * channels);
    for (int at = offset; at < offset + count; at++) {
      left[at] = bytes.getFloat();
      right[at] = channels == 1 ? left[at] : bytes.getFloat();
    }
    return count;
  }
}
