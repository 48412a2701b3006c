package sabia.threads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static sabia.Eventually.eventually;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import sabia.SabiaException;

@EnabledOnOs(OS.LINUX)
@Timeout(600)
class ChildProcessTest {
  private final List<String> told = new ArrayList<>();

  /** Does what its first argument says. */
  public static final class Errand implements ChildProcess.Job {
    @Override
    public void run(List<String> arguments, Consumer<String> progress) throws Exception {
      switch (arguments.get(0)) {
        case "niceness" -> progress.accept(stat("self")[16]);
        case "refuse" -> throw new SabiaException("Não há " + arguments.get(1) + ".");
        case "spawn" -> ChildProcess.runAsEqual(Errand.class, List.of("linger"), progress);
        default -> {
          progress.accept("" + ProcessHandle.current().pid());
          Thread.sleep(600_000);
        }
      }
    }
  }

  @Test
  void itRunsAtTheLowestPriority() {
    ChildProcess.run(Errand.class, List.of("niceness"), told::add);
    assertThat(told).containsExactly("19");
  }

  @Test
  void itsRefusalReachesTheParentAsOneSentence() {
    assertThatThrownBy(
            () -> ChildProcess.runAsEqual(Errand.class, List.of("refuse", "a\n$b"), told::add))
        .isInstanceOf(SabiaException.class)
        .hasMessage("Não há a $b.");
  }

  @Test
  void aKilledChildIsAFaultAndItsOwnChildEndsWithIt() {
    assertThatThrownBy(
            () ->
                ChildProcess.runAsEqual(
                    Errand.class,
                    List.of("spawn"),
                    pid -> {
                      told.add(pid);
                      ProcessHandle.of(Long.parseLong(pid))
                          .flatMap(ProcessHandle::parent)
                          .orElseThrow()
                          .destroyForcibly();
                    }))
        .isInstanceOf(SabiaException.class)
        .hasMessageContaining("status 137");
    eventually(() -> assertThat(hasEnded(told.get(0))).isTrue());
  }

  /** In a container, nothing may be there to reap it. */
  private static boolean hasEnded(String pid) {
    try {
      return stat(pid)[0].equals("Z");
    } catch (IOException gone) {
      return true;
    }
  }

  /** The fields after the name. */
  private static String[] stat(String pid) throws IOException {
    return Files.readString(Path.of("/proc", pid, "stat")).replaceFirst(".*\\) ", "").split(" ");
  }
}
