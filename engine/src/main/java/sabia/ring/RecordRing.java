package sabia.ring;

import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/**
 * A fixed-size queue of records, for one writer and one reader. All its state is in the memory, so
 * a new writer or reader goes on where a dead one stopped.
 *
 * <p>A record counts only once it is whole. Agrona's ring for one writer moves its tail first and
 * cannot be unblocked, so a writer who is killed in between stops its reader for good.
 */
public final class RecordRing {
  /**
   * The two counts, each on a cache line of its own. They are ints, which 32-bit ARM never tears.
   */
  public static final int HEADER_BYTES = 128;

  private static final int WRITTEN = 0;
  private static final int READ = 64;

  /** In place of a length: the next record is at the start. */
  private static final int WRAP = -1;

  private final ByteBuffer memory;
  private final ByteBuffer writing;
  private final ByteBuffer reading;
  private final int capacity;
  private int claimed;
  private int readEnd;

  /** The memory is {@link #HEADER_BYTES} and a power of two long, and all zero at first. */
  public RecordRing(ByteBuffer shared) {
    capacity = shared.capacity() - HEADER_BYTES;
    if (Integer.bitCount(capacity) != 1) {
      throw new IllegalArgumentException(capacity + " is not a power of two");
    }
    memory = shared.duplicate().order(ByteOrder.nativeOrder());
    writing = shared.duplicate().order(ByteOrder.nativeOrder());
    reading = shared.duplicate().order(ByteOrder.nativeOrder());
  }

  /**
   * For the writer: where to put a record of at most so many bytes, or null if there is no room.
   */
  public @Nullable ByteBuffer claim(int bytes) {
    int written = memory.getInt(WRITTEN);
    int used = written - memory.getInt(READ);
    VarHandle.acquireFence();
    int toEnd = capacity - (written & (capacity - 1));
    int skipped = space(bytes) > toEnd ? toEnd : 0;
    if (used < 0 || (written & 3) != 0 || space(bytes) + skipped > capacity - used) {
      return null;
    }
    if (skipped > 0) {
      memory.putInt(offset(written), WRAP);
    }
    claimed = written + skipped;
    int start = offset(claimed) + Integer.BYTES;
    return writing.clear().position(start).limit(start + bytes);
  }

  /** Publishes what has been put in the last claim. */
  public void commit() {
    int length = writing.position() - offset(claimed) - Integer.BYTES;
    memory.putInt(offset(claimed), length);
    VarHandle.releaseFence();
    memory.putInt(WRITTEN, claimed + space(length));
  }

  /**
   * For the reader: the oldest record, the same until it is released; or null if there is none.
   * Counts or lengths that make no sense empty the ring.
   */
  public @Nullable ByteBuffer peek() {
    int read = memory.getInt(READ);
    int written = memory.getInt(WRITTEN);
    VarHandle.acquireFence();
    if (read == written) {
      return null;
    }
    if ((read & 3) == 0 && memory.getInt(offset(read)) == WRAP) {
      read += capacity - (read & (capacity - 1));
    }
    int length = (read & 3) == 0 ? memory.getInt(offset(read)) : WRAP;
    int start = offset(read) + Integer.BYTES;
    if (length < 0
        || length > memory.capacity() - start
        || written - read < space(length)
        || written - read > capacity) {
      memory.putInt(READ, written);
      return null;
    }
    readEnd = read + space(length);
    return reading.clear().position(start).limit(start + length);
  }

  /** Gives the room of the record last peeked at back to the writer. */
  public void release() {
    VarHandle.releaseFence();
    memory.putInt(READ, readEnd);
  }

  /** For the reader: drops all that is there. */
  public void skipAll() {
    readEnd = memory.getInt(WRITTEN);
    release();
  }

  /** For either side: how much is written and not yet released. */
  public int usedBytes() {
    VarHandle.acquireFence();
    return memory.getInt(WRITTEN) - memory.getInt(READ);
  }

  public int capacity() {
    return capacity;
  }

  private int offset(int count) {
    return HEADER_BYTES + (count & (capacity - 1));
  }

  /** With its length before it, and rounded up so that the next length is aligned. */
  private static int space(int bytes) {
    return (Integer.BYTES + bytes + 3) & ~3;
  }
}
