package sabia.backing;

import java.io.IOException;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ShortBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLongArray;
import org.jspecify.annotations.Nullable;
import sabia.SabiaException;
import sabia.perform.mix.Backing;

/**
 * A cached backing, of which only the first seconds and those just ahead are in memory: under 3 MB,
 * however long it is. One thread calls {@link #windTo}; the audio thread may read meanwhile.
 */
public final class BackingStream implements Backing, AutoCloseable {
  /** Four seconds, which are always ready for a start. */
  private static final int HEAD_CHUNKS = 48;

  /** Ten seconds, for a memory card that stalls. */
  private static final int AHEAD_CHUNKS = 120;

  private static final int SLOTS = HEAD_CHUNKS + AHEAD_CHUNKS;

  /** What a new stream allocates, unless it is given a spent one. */
  public static final int MEMORY_BYTES = SLOTS * BackingCacheFormat.BYTES;

  private static final long EMPTY = -1;

  /** After a jump of the clock, the sound fades in over 10 ms from wherever the disk caught up. */
  private static final float RETURN_SLEW = 1f / 480;

  private final Path file;
  private final FileChannel channel;
  private final ByteBuffer bytes = BackingCacheFormat.buffer(BackingCacheFormat.BYTES);
  private final ShortBuffer asShorts = bytes.asShortBuffer();
  private final short[][] samples;
  private final float[] scales = new float[SLOTS];

  /** The chunk that each slot holds. A reader checks it before and after, as in a sequence lock. */
  private final AtomicLongArray held = new AtomicLongArray(SLOTS);

  private final long frames;
  private final float gain;

  /** The reader's own. */
  private float returned = 1;

  private BackingStream(Path file, FileChannel channel, short[][] samples) throws IOException {
    this.samples = samples;
    this.file = file;
    this.channel = channel;
    fetch(0, BackingCacheFormat.HEADER_BYTES);
    frames = bytes.getLong();
    gain = bytes.getFloat();
    if (channel.size()
            != BackingCacheFormat.HEADER_BYTES
                + BackingCacheFormat.count(frames) * BackingCacheFormat.BYTES
        || !Float.isFinite(gain)) {
      throw new IOException("it is damaged");
    }
    for (int slot = 0; slot < SLOTS; slot++) {
      held.set(slot, EMPTY);
    }
    load(0, SLOTS);
  }

  /**
   * Opens a file of the cache.
   *
   * @param spent a closed stream, whose memory the new one takes over; it is silent from then on
   */
  public static BackingStream open(Path file, @Nullable BackingStream spent) throws IOException {
    for (int slot = 0; spent != null && slot < SLOTS; slot++) {
      spent.held.set(slot, EMPTY);
    }
    short[][] memory =
        spent == null ? new short[SLOTS][2 * BackingCacheFormat.FRAMES] : spent.samples;
    FileChannel channel = FileChannel.open(file);
    try {
      return new BackingStream(file, channel, memory);
    } catch (IOException e) {
      channel.close();
      throw e;
    }
  }

  @Override
  public long frames() {
    return frames;
  }

  public Path file() {
    return file;
  }

  /** Reads from the disk whatever is missing of the seconds after a frame. It allocates nothing. */
  public void windTo(long frame) {
    try {
      load(Math.max(HEAD_CHUNKS, frame / BackingCacheFormat.FRAMES), AHEAD_CHUNKS);
    } catch (IOException e) {
      throw new SabiaException("The backing " + file + " could not be read; check the disk.", e);
    }
  }

  /** The same sound for a reader who may wait for the disk, and so misses nothing. */
  public Backing selfWinding() {
    return new Backing() {
      @Override
      public long frames() {
        return frames;
      }

      @Override
      public void read(long frame, float[] left, float[] right, int count) {
        windTo(frame);
        BackingStream.this.read(frame, left, right, count);
      }
    };
  }

  @Override
  public void read(long frame, float[] left, float[] right, int count) {
    for (int done = 0; done < count; ) {
      long chunk = (frame + done) / BackingCacheFormat.FRAMES;
      int from = (int) ((frame + done) % BackingCacheFormat.FRAMES);
      int end = Math.min(count, done + BackingCacheFormat.FRAMES - from);
      int slot = slotOf(chunk);
      boolean there = held.get(slot) == chunk;
      short[] pairs = samples[slot];
      float scale = scales[slot];
      for (int at = done; at < end; at++, from++) {
        returned = Math.min(1, returned + RETURN_SLEW);
        left[at] = returned * scale * pairs[2 * from];
        right[at] = returned * scale * pairs[2 * from + 1];
      }
      VarHandle.acquireFence();
      if (!there || held.get(slot) != chunk) {
        returned = chunk < BackingCacheFormat.count(frames) ? 0 : 1;
        Arrays.fill(left, done, end, 0);
        Arrays.fill(right, done, end, 0);
      }
      done = end;
    }
  }

  /** What is in memory can still be read. */
  @Override
  public void close() {
    try {
      channel.close();
    } catch (IOException onlyRead) {
      // Nothing was written, so nothing is lost.
    }
  }

  private void load(long first, int chunks) throws IOException {
    for (long chunk = first;
        chunk < Math.min(first + chunks, BackingCacheFormat.count(frames));
        chunk++) {
      int slot = slotOf(chunk);
      if (held.get(slot) != chunk) {
        fetch(
            BackingCacheFormat.HEADER_BYTES + chunk * BackingCacheFormat.BYTES,
            BackingCacheFormat.BYTES);
        float scale = gain * bytes.getFloat();
        held.set(slot, EMPTY);
        VarHandle.storeStoreFence();
        // A flipped bit must not reach the limiter as a NaN, which it would never shake off.
        scales[slot] = Math.abs(scale) < 1 ? scale : 0;
        asShorts.get(bytes.position() / Short.BYTES, samples[slot]);
        held.set(slot, chunk);
      }
    }
  }

  private void fetch(long position, int count) throws IOException {
    bytes.clear().limit(count);
    while (bytes.hasRemaining()) {
      if (channel.read(bytes, position + bytes.position()) < 0) {
        throw new IOException("it is cut short");
      }
    }
    bytes.flip();
  }

  private static int slotOf(long chunk) {
    return (int) (chunk < HEAD_CHUNKS ? chunk : HEAD_CHUNKS + chunk % AHEAD_CHUNKS);
  }
}
