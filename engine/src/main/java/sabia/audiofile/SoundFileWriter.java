package sabia.audiofile;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.TRUNCATE_EXISTING;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ShortBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import sabia.files.AtomicFile;

/**
 * Streams 48 kHz stereo to a 16-bit WAV file, or to AU or AIFF if its name ends so. The file is
 * whole after every flush.
 */
public final class SoundFileWriter implements Closeable {
  private static final long MAX_FRAMES =
      (0xFFFF_FFFFL - SoundFileType.LONGEST_HEADER_BYTES) / SoundFileType.FRAME_BYTES;

  private static final float ROUNDER = 3 << 22;

  private final FileChannel channel;
  private final SoundFileType type;
  private final ByteBuffer header;
  private final ByteBuffer samples;
  private final ShortBuffer asShorts;
  private final short[] pending = new short[1 << 15];
  private int count;
  private long frames;

  /** Writes from the start of an empty file. */
  public SoundFileWriter(FileChannel channel, SoundFileType type) throws IOException {
    this.channel = channel;
    this.type = type;
    header = ByteBuffer.allocateDirect(SoundFileType.LONGEST_HEADER_BYTES).order(type.order());
    samples = ByteBuffer.allocateDirect(Short.BYTES * pending.length).order(type.order());
    asShorts = samples.asShortBuffer();
    AtomicFile.writeFully(channel, type.header(0, header));
  }

  /** Makes the file, or empties it. */
  public static SoundFileWriter create(Path file) throws IOException {
    FileChannel channel = FileChannel.open(file, CREATE, WRITE, TRUNCATE_EXISTING);
    try {
      return new SoundFileWriter(channel, SoundFileType.of(file));
    } catch (IOException e) {
      channel.close();
      throw e;
    }
  }

  /** Goes on after the last whole frame of a file that this class wrote, or else makes one. */
  public static SoundFileWriter append(Path file) throws IOException {
    FileChannel channel = FileChannel.open(file, CREATE, WRITE);
    try {
      SoundFileWriter writer = new SoundFileWriter(channel, SoundFileType.of(file));
      long start = channel.position();
      writer.frames = Math.max(0, channel.size() - start) / SoundFileType.FRAME_BYTES;
      channel.position(start + writer.frames * SoundFileType.FRAME_BYTES);
      writer.flush();
      return writer;
    } catch (IOException e) {
      channel.close();
      throw e;
    }
  }

  /** Appends samples from -1 to 1; any beyond are clipped. */
  public void write(float[] left, float[] right, int offset, int length) throws IOException {
    if (frames + length > MAX_FRAMES) {
      throw new IOException("a WAV file is full after 6 hours");
    }
    for (int done = 0; done < length; ) {
      int stretch = Math.min(length - done, (pending.length - count) / 2);
      for (int i = 0; i < stretch; i++) {
        pending[count + 2 * i] = quantise(left[offset + done + i]);
        pending[count + 2 * i + 1] = quantise(right[offset + done + i]);
      }
      count += 2 * stretch;
      frames += stretch;
      done += stretch;
      if (count == pending.length) {
        flush();
      }
    }
  }

  public long frames() {
    return frames;
  }

  /** Writes what is buffered, and then the length. */
  public void flush() throws IOException {
    asShorts.put(0, pending, 0, count);
    samples.clear().limit(Short.BYTES * count);
    count = 0;
    AtomicFile.writeFully(channel, samples);
    type.header(frames, header);
    while (header.hasRemaining()) {
      channel.write(header, header.position());
    }
  }

  @Override
  public void close() throws IOException {
    if (channel.isOpen()) {
      try (channel) {
        flush();
      }
    }
  }

  /** Adding {@link #ROUNDER} leaves a whole number in a float's last bits, with no slow cast. */
  private static short quantise(float sample) {
    float inside = Math.abs(sample) <= 1 ? sample : sample > 1 ? 1 : sample < -1 ? -1 : 0;
    return (short) Float.floatToRawIntBits(inside * Short.MAX_VALUE + ROUNDER);
  }
}
