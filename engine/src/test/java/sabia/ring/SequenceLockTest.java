package sabia.ring;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class SequenceLockTest {
  private final ByteBuffer memory = ByteBuffer.allocateDirect(64);

  @Test
  void aReaderNeverSeesHalfOfAChange() {
    CompletableFuture<Void> writing =
        CompletableFuture.runAsync(
            () -> {
              SequenceLock writer = new SequenceLock(memory);
              for (long i = 0; i < 2_000_000; i++) {
                writer.begin().putLong(i).putLong(-i);
                writer.end();
              }
            });
    SequenceLock reader = new SequenceLock(memory);
    while (!writing.isDone()) {
      ByteBuffer in = reader.read();
      assertThat(in == null ? 0 : in.getLong() + in.getLong()).isZero();
    }
    assertThat(reader.read().getLong()).isEqualTo(1_999_999);
  }

  @Test
  void aWriterKilledHalfwayHoldsNoReaderAndTheNextOneGoesOn() {
    new SequenceLock(memory).begin().putInt(1);
    SequenceLock next = new SequenceLock(memory);
    assertThat(next.read()).isNull();
    next.begin().putInt(2);
    next.end();
    assertThat(next.read().getInt()).isEqualTo(2);
  }
}
