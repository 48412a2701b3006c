package sabia.sound.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class EventRingTest {
  @Test
  void aFullRingRefusesUntilOneIsTaken() {
    EventRing ring = new EventRing(2);
    assertThat(new boolean[] {ring.offer(10, 1), ring.offer(20, 2), ring.offer(30, 3)})
        .containsExactly(true, true, false);
    assertThat(ring.take()).isOne();
    assertThat(ring.offer(40, 4)).isTrue();
    assertThat(new int[] {ring.take(), ring.take()}).containsExactly(2, 4);
    assertThat(ring.isEmpty()).isTrue();
  }

  @Test
  @Timeout(600)
  void jcstressFindsNoForbiddenOutcome(@TempDir Path folder) throws Exception {
    assumeTrue(Runtime.getRuntime().availableProcessors() > 1, "a race needs two processors");
    Path log = folder.resolve("log");
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                "org.openjdk.jcstress.Main",
                "-v",
                "-m",
                "quick",
                "-iters",
                "1",
                "-time",
                "300",
                "-sc",
                "false",
                "-af",
                "NONE",
                "-c",
                "2",
                "-pth",
                "false",
                "-jvmArgs",
                "-XX:+UseSerialGC")
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    int status = process.waitFor();
    assertThat(Files.readString(log))
        .contains("EventRingStress.Publishing", "EventRingStress.Reusing")
        .contains("Failed tests: No matches", "Error tests: No matches");
    assertThat(status).isZero();
  }

  @Test
  void twoThreadsPassEveryEventWholeAndInOrder() {
    EventRing ring = new EventRing(EventInlet.CAPACITY);
    int events = 200_000;
    CompletableFuture<Void> writer =
        CompletableFuture.runAsync(
            () -> {
              for (int i = 0; i < events; i++) {
                while (!ring.offer(-i, i)) {
                  Thread.yield();
                }
              }
            });
    int wrong = 0;
    for (int i = 0; i < events; i++) {
      while (ring.isEmpty()) {
        Thread.yield();
      }
      wrong += ring.firstStampNanos() != -i | ring.take() != i ? 1 : 0;
    }
    writer.join();
    assertThat(wrong).isZero();
  }
}
