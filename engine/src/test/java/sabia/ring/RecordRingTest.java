package sabia.ring;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class RecordRingTest {
  private static final int CAPACITY = 256;

  @Property(tries = 50, seed = "3")
  void recordsArriveWholeAndInOrderThoughEitherSideIsKilledAtAnyPoint(@ForAll long seed) {
    Random random = new Random(seed);
    ByteBuffer memory = memory();
    RecordRing writer = new RecordRing(memory);
    RecordRing reader = new RecordRing(memory);
    Deque<ByteBuffer> expected = new ArrayDeque<>();
    int arrived = 0;
    for (int turn = 0; turn < 2000; turn++) {
      boolean killed = random.nextInt(5) == 0;
      if (random.nextBoolean()) {
        byte[] record = new byte[random.nextInt(90)];
        random.nextBytes(record);
        ByteBuffer out = writer.claim(record.length + random.nextInt(9));
        assertThat(out != null || !expected.isEmpty()).isTrue();
        if (out != null) {
          out.put(record);
        }
        if (killed) {
          writer = new RecordRing(memory);
        } else if (out != null) {
          writer.commit();
          expected.add(ByteBuffer.wrap(record));
        }
      } else {
        assertThat(reader.peek()).isEqualTo(expected.peek());
        if (killed) {
          reader = new RecordRing(memory);
        } else if (expected.poll() != null) {
          reader.release();
          arrived++;
        }
      }
    }
    assertThat(arrived).isGreaterThan(300);
  }

  @Property(tries = 200, seed = "5")
  void aReaderOfGarbageComesToAnEndAndTheRingWorksAgain(@ForAll long seed) {
    Random random = new Random(seed);
    ByteBuffer memory = memory();
    RecordRing ring = new RecordRing(memory);
    ring.claim(100).put(new byte[100]);
    ring.commit();
    memory.put(0, (byte) (4 * random.nextInt(64)));
    for (int i = 0; i < 8; i++) {
      memory.put(RecordRing.HEADER_BYTES + random.nextInt(8), (byte) random.nextInt());
    }
    for (int left = CAPACITY; ring.peek() != null; left--) {
      assertThat(left).isPositive();
      ring.release();
    }
    ring.claim(4).putInt(7);
    ring.commit();
    assertThat(ring.peek().getInt()).isEqualTo(7);
  }

  @Test
  void anotherThreadSeesEachRecordWhole() {
    ByteBuffer memory = memory();
    int records = 20_000;
    CompletableFuture<Void> writing =
        CompletableFuture.runAsync(
            () -> {
              RecordRing writer = new RecordRing(memory);
              for (int next = 0; next < records; Thread.yield()) {
                for (ByteBuffer out; next < records && (out = writer.claim(8)) != null; next++) {
                  out.putInt(next).putInt(~next);
                  writer.commit();
                }
              }
            });
    RecordRing reader = new RecordRing(memory);
    for (int next = 0; next < records; Thread.yield()) {
      for (ByteBuffer in; (in = reader.peek()) != null; next++) {
        assertThat(new int[] {in.getInt(), in.getInt()}).containsExactly(next, ~next);
        reader.release();
      }
    }
    writing.join();
  }

  private static ByteBuffer memory() {
    return ByteBuffer.allocateDirect(RecordRing.HEADER_BYTES + CAPACITY);
  }
}
