package sabia.threads;

import static org.assertj.core.api.Assertions.assertThat;
import static sabia.Eventually.eventually;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class StarvationGuardTest {
  private static final long MILLI = 1_000_000;

  @Test
  void aThreadThatSleepsIsLeftAloneAndOneThatDoesNotIsMadeTo() {
    assertThat(restsInATenthOfASecond(100_000)).isZero();
    assertThat(restsInATenthOfASecond(2_000)).isEqualTo(4);
  }

  @Test
  void aChoreOutlivesAFullHeap() {
    AtomicInteger rounds = new AtomicInteger();
    Runnable work =
        () -> {
          if (rounds.incrementAndGet() == 2) {
            throw new OutOfMemoryError("staged by a test");
          }
        };
    RepeatingTask task = RepeatingTask.start("test", 1, work);
    try (task) {
      eventually(() -> assertThat(rounds).hasValueGreaterThan(2));
    }
  }

  private static long restsInATenthOfASecond(long waitNanos) {
    StarvationGuard guard = new StarvationGuard();
    guard.waited(-MILLI, 0);
    return LongStream.rangeClosed(1, 100)
        .filter(millis -> guard.waited(millis * MILLI - waitNanos, millis * MILLI))
        .count();
  }
}
