package sabia.link;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import sabia.ring.RecordRing;

/**
 * The sound process's end of the ring of commands. The half of one that a dead host left is
 * dropped, and so is all that was meant for an earlier sound process.
 */
public final class CommandReceiver {
  /** Several times the largest song. */
  private static final int MOST_COMMAND_BYTES = 1 << 25;

  private final RecordRing ring;
  private final int life;
  private final IntPredicate mayAllocate;
  private final Consumer<SoundCommand> obey;
  private final Consumer<String> refused;
  private final RecordDecoder decoder = new RecordDecoder();
  private @Nullable ByteBuffer command;

  /**
   * Takes nothing until asked.
   *
   * @param mayAllocate is asked for a command's cost in bytes; until it agrees, that one waits
   * @param refused is told why a command was not obeyed
   */
  public CommandReceiver(
      RecordRing ring,
      int life,
      IntPredicate mayAllocate,
      Consumer<SoundCommand> obey,
      Consumer<String> refused) {
    this.ring = ring;
    this.life = life;
    this.mayAllocate = mayAllocate;
    this.obey = obey;
    this.refused = refused;
  }

  /** Takes one chunk, and returns false if there was none to take. */
  public boolean takeNext() {
    ByteBuffer chunk = ring.peek();
    if (chunk == null) {
      return false;
    }
    if (chunk.remaining() >= CommandSender.HEADER_BYTES && chunk.getInt() == life) {
      int length = chunk.getInt();
      int offset = chunk.getInt();
      int costBytes = chunk.getInt();
      if (offset == 0 && length > 0 && length <= MOST_COMMAND_BYTES) {
        if (!mayAllocate.test(Math.max(length, costBytes))) {
          return false;
        }
        command = ByteBuffer.allocate(length);
      }
      add(chunk, length, offset);
    }
    ring.release();
    return true;
  }

  private void add(ByteBuffer chunk, int length, int offset) {
    ByteBuffer begun = command;
    command = null;
    if (begun == null
        || begun.capacity() != length
        || begun.position() != offset
        || begun.remaining() < chunk.remaining()) {
      return;
    }
    if (begun.put(chunk).hasRemaining()) {
      command = begun;
      return;
    }
    try {
      obey.accept(decoder.decode(SoundCommand.class, begun.flip()));
    } catch (IOException | RuntimeException e) {
      refused.accept(e.toString());
    }
  }
}
