package sabia.link;

import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import sabia.ring.RecordRing;

/**
 * The host's end of the ring of commands. What does not fit waits here. A chunk is four ints (the
 * life that it is for, the command's length, the chunk's offset in it, and its cost) and then
 * bytes.
 */
public final class CommandSender {
  static final int HEADER_BYTES = 16;
  private static final int CHUNK_BYTES = 1 << 15;

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Waiting(byte[] bytes, int costBytes) {}

  private final RecordRing ring;
  private final Deque<Waiting> waiting = new ArrayDeque<>();
  private final Set<Long> sentModels = new HashSet<>();
  private int life;
  private int offset;

  public CommandSender(RecordRing ring) {
    this.ring = ring;
  }

  /** From now on it is this sound process that is spoken to. What waited for another is dropped. */
  public synchronized void address(int newLife) {
    life = newLife;
    waiting.clear();
    sentModels.clear();
    offset = 0;
  }

  /** The cost is what obeying allocates: so much for each byte of the command, and so much more. */
  public synchronized void send(SoundCommand command, int costPerByte, long moreCostBytes) {
    byte[] bytes = RecordEncoder.encode(SoundCommand.class, command, sentModels);
    long cost = (long) costPerByte * bytes.length + moreCostBytes;
    waiting.add(new Waiting(bytes, (int) Math.min(Integer.MAX_VALUE, cost)));
    pump();
  }

  /** Moves what now fits to the ring, and returns whether every command has been obeyed. */
  public synchronized boolean pump() {
    for (Waiting next = waiting.peek(); next != null; next = waiting.peek()) {
      int length = Math.min(CHUNK_BYTES, next.bytes().length - offset);
      ByteBuffer out = ring.claim(HEADER_BYTES + length);
      if (out == null) {
        return false;
      }
      out.putInt(life).putInt(next.bytes().length).putInt(offset).putInt(next.costBytes());
      out.put(next.bytes(), offset, length);
      ring.commit();
      offset += length;
      if (offset == next.bytes().length) {
        waiting.remove();
        offset = 0;
      }
    }
    return ring.usedBytes() == 0;
  }
}
