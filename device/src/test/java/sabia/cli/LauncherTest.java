package sabia.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** A copy of the launcher, in a checkout whose Maven, Java and packages are stand-ins. */
@EnabledOnOs(OS.LINUX)
@Timeout(600)
class LauncherTest {
  @TempDir Path folder;

  private Path checkout;

  @BeforeEach
  void checkOut() throws IOException {
    checkout = folder.resolve("my checkout");
    for (String file :
        List.of(
            "sabia",
            "scripts/build.sh",
            "scripts/check.sh",
            "scripts/java.sh",
            "scripts/packages.sh",
            "scripts/play.sh")) {
      write(checkout.resolve(file), Files.readString(Path.of("..", file)));
    }
    write(checkout.resolve("engine/src/main/Old.java"), "");
    Files.createSymbolicLink(folder.resolve("link"), checkout.resolve("sabia"));
    for (String file :
        List.of(
            "bin/espeak-ng",
            "bin/shellcheck",
            "bin/black",
            "bin/flake8",
            "bin/mypy",
            "lib/python3/dist-packages/numpy/a",
            "bin/chromium",
            "bin/chromedriver",
            "bin/node",
            "bin/npm",
            "share/sounds/sf2/TimGM6mb.sf2",
            "lib/any/libasound.so.2",
            "lib/any/libsndfile.so.1",
            "share/gcin-voice/ogg/a",
            "share/festival/voices/english/kal_diphone/group/kallpc16k.group",
            "share/festival/voices/italian/lp_diphone/group/lp_diphone.group",
            "share/festival/voices/italian/pc_diphone/group/pc_diphone.group")) {
      write(folder.resolve("sabia/debian/usr/" + file), "");
    }
    program("java", "locale charmap; echo \"${@: -1}\"");
    program("javac", "");
    program("shellcheck", "");
    program(
        "mvn",
        """
        echo built >>../builds; echo noise
        mkdir -p device/target/{launcher/lib,surefire-reports}
        touch device/target/launcher/{a,lib/b}.jar
        cp ../report device/target/surefire-reports/TEST-a.xml || true
        """);
  }

  @Test
  void racingLaunchesBuildOnceAndPrintOnlyWhatTheCommandDoesInUtf8() throws Exception {
    for (Process launch : List.of(launch("two words"), launch("two words"))) {
      assertThat(output(launch, 0)).isEqualTo("UTF-8\ntwo words\n");
    }
    output(launch("again"), 0);
    assertThat(folder.resolve("builds")).hasContent("built");
  }

  @Test
  void deletingASourceBringsAnotherBuild() throws Exception {
    output(launch("demo"), 0);
    Files.delete(checkout.resolve("engine/src/main/Old.java"));
    // A file system's clock may be too coarse to tell this moment from the build's.
    Files.setLastModifiedTime(
        checkout.resolve("engine/src/main"),
        FileTime.fromMillis(System.currentTimeMillis() + 5000));
    output(launch("demo"), 0);
    assertThat(folder.resolve("builds")).hasContent("built\nbuilt");
  }

  @Test
  void playingMakesTheArchiveOnceForEachJava() throws Exception {
    program(
        "java",
        """
        [[ $* != *SoundProcess ]] || exec sleep 600
        for flag; do
          [[ $flag != *.draft ]] || { touch "${flag#*=}"; echo dumped >>dumps; }
        done
        echo "$@"
        """);
    output(launch("demo"), 0);
    assertThat(folder.resolve("dumps")).doesNotExist();
    output(launch("play"), 0);
    assertThat(output(launch("play"), 0)).contains("SharedArchiveFile");
    assertThat(folder.resolve("dumps")).hasContent("dumped");
    Files.setLastModifiedTime(folder.resolve("bin/java"), FileTime.fromMillis(1000));
    assertThat(output(launch("demo"), 0)).doesNotContain("SharedArchiveFile");
    output(launch("play"), 0);
    assertThat(folder.resolve("dumps")).hasContent("dumped\ndumped");
  }

  @Test
  void aFailedBuildRunsNothing() throws Exception {
    program("mvn", "exit 1");
    assertThat(output(launch("demo"), 1)).isEmpty();
  }

  @Test
  void theChecksFailIfATestIsSkippedOrAScriptHasAFault() throws Exception {
    String suite = "<testsuite name=\"a\" tests=\"3\" errors=\"0\" failures=\"0\">\n";
    Files.writeString(folder.resolve("report"), suite);
    assertThat(output(launch("test"), 0)).endsWith("3 passed, 0 failed, 0 skipped\n");
    Files.writeString(folder.resolve("report"), suite + "<skipped/>\n");
    assertThat(output(launch("test"), 1)).endsWith("2 passed, 0 failed, 1 skipped\n");
    program("shellcheck", "exit 1");
    assertThat(output(launch("test"), 1)).isEmpty();
  }

  private Process launch(String argument) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(folder.resolve("link").toString(), argument)
            .directory(folder.toFile())
            .redirectError(ProcessBuilder.Redirect.DISCARD);
    Map<String, String> environment = builder.environment();
    environment.clear();
    environment.put("PATH", folder.resolve("bin") + ":/usr/bin:/bin");
    environment.put("XDG_CACHE_HOME", folder.toString());
    environment.put("LANG", "C");
    return builder.start();
  }

  private static String output(Process process, int status) throws Exception {
    String text = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).isEqualTo(status);
    return text;
  }

  private void program(String name, String body) throws IOException {
    write(folder.resolve("bin/" + name), "#!/bin/bash\n" + body);
  }

  private static void write(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    assertThat(Files.writeString(file, text).toFile().setExecutable(true)).isTrue();
  }
}
