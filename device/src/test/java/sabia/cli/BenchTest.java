package sabia.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Checks that the benchmark measures; how fast anything is would depend on the machine's load. */
@Timeout(900)
class BenchTest {
  @TempDir Path folder;

  @Test
  void everyMessageIsTimedAndNoneIsHeardSoonerThanOneBuffer() throws Exception {
    Path scratch = Files.createDirectory(folder.resolve("tmp"));
    ProcessBuilder builder =
        TestLauncher.of(
                folder.resolve("home"),
                List.of(),
                List.of("bench", "--seconds=2", "--songs=20", "--no-web"))
            .redirectOutput(folder.resolve("out").toFile())
            .redirectError(folder.resolve("err").toFile());
    builder.environment().put("TEST_JAVA_FLAGS", "-Djava.io.tmpdir=" + scratch);
    assertThat(builder.start().waitFor()).as(Files.readString(folder.resolve("err"))).isZero();

    String report = Files.readString(folder.resolve("out"));
    // Two hundred bends, eight chords struck and lifted, the key for a take, and a start.
    assertThat(report)
        .contains(200 + 8 * 16 + 3 + " messages")
        .containsPattern("allocated +0 bytes")
        .containsPattern("while sounding +0 ");
    double median = Double.parseDouble(report.replaceFirst("(?s).*?median ([\\d.]+) ms.*", "$1"));
    assertThat(median).isGreaterThan(2.6);
    assertThat(scratch).isEmptyDirectory();
    assertThat(folder.resolve("home")).doesNotExist();
  }
}
