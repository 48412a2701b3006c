package sabia.voice.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sabia.audiofile.MonoSound;
import sabia.files.Folders;
import sabia.voice.VoiceInfo;
import sabia.voice.Voicebank;
import sabia.voice.label.TestSinger;
import sabia.voice.source.SungCorpus;

class RecordingLabelsTest {
  private static final List<String> LINES =
      List.of(
          "a chuva fina cai sobre a cidade vazia",
          "o sapo pula de noite na beira do lago",
          "minha janela fica perto do mar azul",
          "toda gente sabe que o dia vai chegar");
  private static final List<MonoSound> SUNG = LINES.stream().map(TestSinger::chant).toList();

  @TempDir Path root;
  private Folders folders;
  private Path in;
  private Path out;

  @BeforeEach
  void makeFolders() throws IOException {
    folders = TestSinger.foldersAt(root.resolve("home"));
    in = Files.createDirectory(root.resolve("in"));
    out = root.resolve("out");
  }

  @Test
  void boundariesAreFoundFromScoresAndFromSoundsWithNoTimes() throws IOException {
    SungCorpus.write(in, 2);
    List<List<String>> truth = List.of(lines(in, "song0.lab"), lines(in, "song1.lab"));
    Files.delete(in.resolve("song0.lab"));
    Files.delete(in.resolve("song1.ust"));
    Files.write(in.resolve("song1.lab"), column(truth.get(1), 2));

    RecordingLabels.write(folders, in, "ja", out, step -> {});

    for (int song = 0; song < 2; song++) {
      List<Long> found =
          column(lines(out, "song" + song + ".lab"), 0).stream().map(Long::valueOf).toList();
      List<Long> starts = column(truth.get(song), 0).stream().map(Long::valueOf).toList();
      assertThat(found).hasSizeLessThan(starts.size() * 11 / 10);
      assertThat(starts)
          .filteredOn(start -> found.stream().anyMatch(own -> Math.abs(own - start) <= 200_000))
          .hasSizeGreaterThan(starts.size() * 9 / 10);
    }
  }

  @Test
  void aStyleIsLearnedWithNoLabels() throws IOException {
    SungCorpus.write(in, 4);
    for (int song = 0; song < 4; song++) {
      Files.delete(in.resolve("song" + song + ".lab"));
    }

    assertThat(new LearnedStyles(folders).add(in, "Lia", null, step -> {}))
        .containsExactly("The style Lia was learned from 160 notes, in 4 songs.");
  }

  @Test
  void eachBadRecordingIsNamedForItsFaultAndTheRestMakeAVoice() throws IOException {
    writeLines();
    write("quiet", TestSinger.silence(3), LINES.get(0));
    write("band", TestSinger.withBand(SUNG.get(0)), LINES.get(0));
    write("wrong", SUNG.get(0), LINES.get(1));
    write("cut", SUNG.get(2), LINES.get(2));
    byte[] whole = Files.readAllBytes(in.resolve("cut.wav"));
    Files.write(in.resolve("cut.wav"), Arrays.copyOf(whole, whole.length / 2));
    Files.write(in.resolve("alone.wav"), whole);
    Files.writeString(in.resolve("about.ini"), "format=1\ncredit=Sung by Lia\nlanguage=pt-BR\n");
    List<String> progress = new ArrayList<>();
    ImportedVoices voices = new ImportedVoices(folders);

    String report = String.join("\n", voices.add(in, "Lia", null, progress::add));

    assertThat(report)
        .contains(
            "quiet.wav is silent",
            "band.wav has a band",
            "wrong.wav does not sound",
            "cut.wav is cut short",
            "alone.wav has no lyric")
        .doesNotContain("line");
    assertThat(progress).contains("Labelling: 50%");
    VoiceInfo info = Voicebank.open(voices.file("Lia").orElseThrow()).info();
    assertThat(List.of(info.language(), info.credit())).containsExactly("pt-BR", "Sung by Lia");
  }

  @Test
  void aLineThatIsNotInTheLyricIsNamedByItsTime() throws IOException {
    writeLines();
    write(
        "long",
        TestSinger.joined(SUNG.get(0), SUNG.get(1), SUNG.get(2), SUNG.get(3)),
        String.join("\n", LINES.get(0), LINES.get(1), LINES.get(3)));

    List<String> report = RecordingLabels.write(folders, in, "pt-BR", out, step -> {});

    assertThat(report).hasSize(2).last().asString().matches("long.wav, 0:1[5-7]–0:2[3-7]: .*");
    assertThat(out.resolve("long.TextGrid")).content().contains("extra", LINES.get(3), "\"D3\"");
  }

  @Test
  void correctedLabelsAreNeverReplacedAndAreWhatAnImportReads() throws IOException {
    write("one", SUNG.get(0), LINES.get(0));
    RecordingLabels.write(folders, in, "pt-BR", in, step -> {});
    Path grid = in.resolve("one.TextGrid");
    Files.writeString(grid, Files.readString(grid).replace("\"ʃ\"", "\"ʒ\""));

    assertThat(RecordingLabels.write(folders, in, "pt-BR", in, step -> {}))
        .anyMatch(line -> line.contains("was kept") && line.contains("one.TextGrid"));
    List<String> progress = new ArrayList<>();
    List<String> report = new ImportedVoices(folders).add(in, "Lia", "pt-BR", progress::add);

    assertThat(progress).noneMatch(step -> step.startsWith("Labelling"));
    assertThat(report)
        .filteredOn(line -> line.startsWith("Recorded"))
        .singleElement()
        .asString()
        .contains(" ʒ")
        .doesNotContain(" ʃ");
  }

  @Test
  void aCancelledImportLeavesTheVoiceThatItWasToReplace() throws IOException {
    write("one", SUNG.get(0), LINES.get(0));
    Path old =
        Files.writeString(
            Files.createDirectories(root.resolve("home/voices")).resolve("Lia.sabiavoice"), "old");
    ImportedVoices voices = new ImportedVoices(folders);

    try {
      assertThatThrownBy(
              () -> voices.replace(in, "lia", step -> Thread.currentThread().interrupt()))
          .isInstanceOf(CancellationException.class);
    } finally {
      Thread.interrupted();
    }

    assertThat(old).hasContent("old");
    voices.replace(in, "lia", step -> {});
    assertThat(Voicebank.open(old).info().name()).isEqualTo("Lia");
  }

  @Test
  void aFolderWithNothingToLabelSaysWhyAndWritesNothing() throws IOException {
    write("quiet", TestSinger.silence(1), "a");

    assertThatThrownBy(() -> RecordingLabels.write(folders, in, null, out, step -> {}))
        .hasMessageContainingAll("Nothing in", "quiet.wav is silent");
    assertThat(out).doesNotExist();
  }

  private void writeLines() throws IOException {
    for (int i = 0; i < LINES.size(); i++) {
      write("line" + i, SUNG.get(i), LINES.get(i));
    }
  }

  private void write(String name, MonoSound sound, String lyric) throws IOException {
    Files.write(in.resolve(name + ".wav"), sound.toWav());
    Files.writeString(in.resolve(name + ".txt"), lyric);
  }

  private static List<String> lines(Path folder, String name) throws IOException {
    return Files.readAllLines(folder.resolve(name));
  }

  private static List<String> column(List<String> lines, int index) {
    return lines.stream().map(line -> line.split(" ", -1)[index]).toList();
  }
}
