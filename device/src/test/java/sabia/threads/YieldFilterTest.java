package sabia.threads;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

@EnabledOnOs(
    value = OS.LINUX,
    architectures = {"amd64", "aarch64"})
class YieldFilterTest {
  private static final int YIELDS = 2000;

  @Test
  void theThreadThatAsksSleepsAtEachYieldAndNoOtherDoes() throws Exception {
    long asked =
        onAThreadOfItsOwn(
            () -> {
              assertThat(YieldFilter.turnIntoSleeps()).isTrue();
              return sleepsWhileYielding();
            });
    assertThat(asked).isGreaterThan(YIELDS / 2);
    assertThat(onAThreadOfItsOwn(YieldFilterTest::sleepsWhileYielding)).isLessThan(YIELDS / 2);
  }

  @Test
  void aThreadSleepsAtItsYieldsJustWhenItIsGivenPriority() throws Exception {
    onAThreadOfItsOwn(
        () -> {
          boolean given = RealTime.enter(1);
          assertThat(sleepsWhileYielding() > YIELDS / 2).isEqualTo(given);
          return given;
        });
  }

  private static long sleepsWhileYielding() throws IOException {
    long before = sleeps();
    for (int i = 0; i < YIELDS; i++) {
      Thread.yield();
    }
    return sleeps() - before;
  }

  /** Linux counts a sleep as a voluntary switch, and a yield as an involuntary one. */
  private static long sleeps() throws IOException {
    return Files.readAllLines(Path.of("/proc/thread-self/status")).stream()
        .filter(line -> line.startsWith("voluntary_ctxt_switches"))
        .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
        .findFirst()
        .orElseThrow();
  }

  private static <T> T onAThreadOfItsOwn(Callable<T> work) throws Exception {
    FutureTask<T> task = new FutureTask<>(work);
    new Thread(task).start();
    return task.get();
  }
}
