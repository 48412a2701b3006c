package sabia.ring;

import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * The latest of some bytes, from one writer to any readers. The writer never waits, and a reader
 * tries again if the version was odd or has moved.
 */
public final class SequenceLock {
  private static final int VERSION = 0;
  private static final int LENGTH = 4;
  private static final int CONTENT = 8;

  /** A writer that was killed or stopped halfway must not hold a reader for long. */
  private static final int TRIES = 20;

  private static final long RETRY_NANOS = 20_000;

  private final ByteBuffer memory;
  private final ByteBuffer writing;

  /** The memory is all zero at first. */
  public SequenceLock(ByteBuffer shared) {
    memory = shared.duplicate().order(ByteOrder.nativeOrder());
    writing = shared.duplicate().order(ByteOrder.nativeOrder());
  }

  /** For the writer: where to put the bytes, before calling {@link #end}. */
  public ByteBuffer begin() {
    memory.putInt(VERSION, memory.getInt(VERSION) | 1);
    VarHandle.storeStoreFence();
    return writing.clear().position(CONTENT);
  }

  public void end() {
    memory.putInt(LENGTH, writing.position() - CONTENT);
    VarHandle.releaseFence();
    memory.putInt(VERSION, memory.getInt(VERSION) + 1);
  }

  /** A copy; null if nothing has been written, or no whole copy could be had. */
  public @Nullable ByteBuffer read() {
    for (int left = TRIES; left > 0; left--) {
      int before = memory.getInt(VERSION);
      VarHandle.acquireFence();
      byte[] copy =
          new byte[Math.max(0, Math.min(memory.getInt(LENGTH), memory.capacity() - CONTENT))];
      memory.get(CONTENT, copy);
      VarHandle.acquireFence();
      if (before % 2 == 0 && memory.getInt(VERSION) == before) {
        return copy.length == 0 ? null : ByteBuffer.wrap(copy).order(ByteOrder.nativeOrder());
      }
      LockSupport.parkNanos(RETRY_NANOS);
    }
    return null;
  }
}
