package sabia.language.common;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sabia.SabiaException;
import sabia.song.read.TestLyrics;

class EspeakTest {
  @TempDir Path root;

  @Test
  void aWordWithNoAnswerOrSeveralLinesDoesNotShiftTheRest() {
    TestLyrics.assumeEspeak();
    var answers = new Espeak(TestLyrics.PLACES).transcribe("pt-br", List.of("'", "um. Dois", "pá"));
    assertThat(answers.get("'")).isEmpty();
    assertThat(answers.get("pá")).isEqualTo("p_ˈa");
  }

  @Test
  void aMissingProgramIsNamedWithItsCure() {
    Espeak espeak = new Espeak(Optional::empty, root, Duration.ofMinutes(1));
    assertThatThrownBy(() -> espeak.transcribe("pt-br", List.of("lá")))
        .isInstanceOf(SabiaException.class)
        .hasMessageContaining("apt install espeak-ng");
  }

  @Test
  void aProgramThatHangsIsGivenUpOn() throws IOException {
    Espeak espeak = standIn("exec sleep 600", Duration.ofMillis(100));
    assertThatThrownBy(() -> espeak.transcribe("pt-br", List.of("lá")))
        .hasMessageContaining("no answer");
  }

  @Test
  void answersThatStopShortAreRefused() throws IOException {
    Espeak espeak = standIn("sed -n 1,3p", Duration.ofMinutes(1));
    assertThatThrownBy(() -> espeak.transcribe("pt-br", List.of("um", "dois")))
        .hasMessageContaining("1 words of 2");
  }

  @Test
  void anUnpackedProgramIsToldWhereItsFilesAre() throws IOException {
    Path libraries = root.resolve("usr/lib/aarch64-linux-gnu");
    Files.createDirectories(libraries.resolve("espeak-ng-data"));
    Espeak espeak =
        standIn("sed \"s|^word|$ESPEAK_DATA_PATH ${LD_LIBRARY_PATH%%:*}|\"", Duration.ofMinutes(1));
    assertThat(espeak.transcribe("pt-br", List.of("word")))
        .containsEntry("word", libraries + " " + libraries);
  }

  private Espeak standIn(String command, Duration limit) throws IOException {
    Path program = Files.writeString(root.resolve("espeak-ng"), "#!/bin/sh\n" + command + "\n");
    assertThat(program.toFile().setExecutable(true)).isTrue();
    return new Espeak(() -> Optional.of(program), root, limit);
  }
}
