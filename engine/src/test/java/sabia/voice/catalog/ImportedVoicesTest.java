package sabia.voice.catalog;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sabia.SabiaException;
import sabia.files.Folders;
import sabia.phonetics.Phoneme;
import sabia.voice.Voicebank;
import sabia.voice.builder.DiphoneChooser;
import sabia.voice.builder.SyntheticSpeaker;
import sabia.voice.source.Diphone;
import sabia.voice.source.SourceFiles;

class ImportedVoicesTest {
  @TempDir Path folder;
  private ImportedVoices voices;
  private Path bank;

  @BeforeEach
  void makeBank() throws IOException {
    voices = new ImportedVoices(new Folders(folder.resolve("home"), folder.resolve("cache")));
    String oto = "a.wav=sa,20,150,0,80,30\na.wav=so,20,150,0,80,30\na.wav=%%,20,150,0,80,30\n";
    bank =
        SourceFiles.folder(
            folder.resolve("bank"),
            Map.of("oto.ini", oto.getBytes(UTF_8), "a.wav", SourceFiles.wav(220)));
  }

  @Test
  void anImportIsReportedListedAndCanBeRemoved() {
    List<String> report = voices.add(bank, "Lia 2", null, step -> {});
    Voicebank voice = Voicebank.open(voices.file("lia 2").orElseThrow());

    assertThat(report)
        .contains("Recorded: a o s")
        .anyMatch(line -> line.contains("key 57"))
        .anyMatch(line -> line.contains("ʃ→s"))
        .anyMatch(line -> line.contains("\"%%\""));
    assertThat(voice.exit(Phoneme.A, Phoneme.S))
        .isNotSameAs(voice.exit(Phoneme.A, Phoneme.SILENCE));
    assertThat(voices.names()).containsExactly("Lia 2");
    voices.remove("LIA 2");
    assertThat(voices.names()).isEmpty();
    assertThatThrownBy(() -> voices.remove("alto")).hasMessageContaining("only imported");
  }

  @ParameterizedTest
  @ValueSource(strings = {"../up", "a/b", "", ".hidden", "Alto", "LIA", "a\nb"})
  void anUnsafeOrTakenNameIsRefusedAndHarmsNothing(String name) throws IOException {
    voices.add(bank, "lia", null, step -> {});
    byte[] before = Files.readAllBytes(voices.file("lia").orElseThrow());

    assertThatThrownBy(() -> voices.add(bank, name, null, step -> {}))
        .hasMessageContaining("choose another");
    assertThat(voices.file("lia").orElseThrow()).hasBinaryContent(before);
    assertThat(folder.resolve("home/voices").toFile().list()).hasSize(1);
  }

  @Test
  void anImportThatFailsOrIsStoppedLeavesNothing() throws IOException {
    assertThatThrownBy(
            () ->
                voices.add(
                    bank,
                    "lia",
                    null,
                    step -> {
                      if (step.contains("grains")) {
                        throw new IllegalStateException("stopped");
                      }
                    }))
        .hasMessage("stopped");
    Files.delete(bank.resolve("a.wav"));
    assertThatThrownBy(() -> voices.add(bank, "lia", null, step -> {}))
        .isInstanceOf(SabiaException.class)
        .hasMessageContaining("no file a.wav");
    assertThat(folder.resolve("home")).doesNotExist();
  }

  @Test
  void theInstanceThatJoinsBestIsChosen() {
    Diphone good = SyntheticSpeaker.diphone(Phoneme.M, Phoneme.A);
    Diphone mislabelled =
        new Diphone(
            Phoneme.M, Phoneme.A, SyntheticSpeaker.diphone(Phoneme.M, Phoneme.I).recording(), 0.1);
    Diphone clipped = new Diphone(Phoneme.M, Phoneme.A, good.recording(), 0.19);
    Diphone other = SyntheticSpeaker.diphone(Phoneme.L, Phoneme.A);

    assertThat(
            DiphoneChooser.best(List.of(List.of(mislabelled, clipped, good), List.of(other)), 47))
        .containsExactly(good, other);
  }
}
