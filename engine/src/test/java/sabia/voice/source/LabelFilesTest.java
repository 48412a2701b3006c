package sabia.voice.source;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import sabia.SabiaException;
import sabia.phonetics.Phoneme;

class LabelFilesTest {
  private static final String LONG_GRID =
      """
      File type = "ooTextFile"
      Object class = "TextGrid"
      xmin = 0
      xmax = 0.5
      tiers? <exists>
      size = 2
      item []:
          item [1]:
              class = "TextTier"
              name = "tones"
              xmin = 0
              xmax = 0.5
              points: size = 1
              points [1]:
                  number = 0.2
                  mark = "a ""high"" 1"
          item [2]:
              class = "IntervalTier"
              name = "phones"
              xmin = 0
              xmax = 0.5
              intervals: size = 2
              intervals [1]:
                  xmin = 0
                  xmax = 0.1
                  text = "S"
              intervals [2]:
                  xmin = 0.1
                  xmax = 0.5
                  text = "a~"
      """;

  static Stream<String> spellings() {
    return Stream.of(
        LONG_GRID,
        LONG_GRID.replaceAll("(?m)^ +.*\\]:$|^(?!File|Object)[^=\\n]*= ", ""),
        "0 1000000 S\r\n1000000 5000000 a~ -31.5\r\n",
        "0.0\t0.1\tS\n0.1\t0.5\ta~\n",
        "0 1000000 x^x-S+a~=x\n1000000 5000000 x^S-a~+x=x\n");
  }

  @ParameterizedTest
  @MethodSource("spellings")
  void everyFormGivesTheSameLabels(String text) {
    assertThat(LabelFiles.parse("a", text.getBytes(UTF_16)))
        .containsExactly(new LabelFiles.Label(0, 0.1, "S"), new LabelFiles.Label(0.1, 0.5, "a~"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"S\na~\n", " S a~", "x^x-S+a~=x\r\nx^S-a~+x=x", "0 0 S\n0 0 a~"})
  void soundsMayComeWithNoTimes(String text) {
    assertThat(LabelFiles.parse("a", text.getBytes(UTF_8)))
        .containsExactly(new LabelFiles.Label(0, 0, "S"), new LabelFiles.Label(0, 0, "a~"));
  }

  @Property(tries = 500, seed = "2")
  void aDamagedGridIsRefusedOrHasPossibleTimes(
      @ForAll @IntRange(max = 550) int at, @ForAll @IntRange(min = 32, max = 126) int letter) {
    byte[] bytes = LONG_GRID.getBytes(UTF_8);
    bytes[at % bytes.length] = (byte) letter;
    try {
      assertThat(LabelFiles.parse("a.TextGrid", bytes))
          .allMatch(label -> label.end() >= label.start());
    } catch (SabiaException refusal) {
      assertThat(refusal).hasMessageStartingWith("a.TextGrid is not");
    }
  }

  @Test
  void aCorpusGivesItsDiphonesAndNamesWhatItSkips(@TempDir Path folder) throws IOException {
    SourceFiles.folder(
        folder,
        Map.of(
            "lab/one.TextGrid", LONG_GRID.getBytes(UTF_8),
            "wav/one.wav", SourceFiles.wav(130),
            "lab/two.lab", "0 1000000 S\n1500000 4000000 E\n4000000 5000000 Q\n".getBytes(UTF_8),
            "wav/two.wav", SourceFiles.wav(130),
            "lab/three.lab", new byte[0]));
    ImportLog log = new ImportLog(step -> {});
    VoiceMaterial material =
        VoiceSources.read(folder, folder.resolve("none"), null, null, SourceFiles.NO_LABELLER, log);

    assertThat(material.language()).isEqualTo("pt-BR");
    assertThat(UtauSourceTest.pairs(material.layers().get(0))).containsExactly("ʃ-ɐ̃");
    assertThat(material.layers().get(0).vowels()).containsOnlyKeys(Phoneme.A_NASAL, Phoneme.E_OPEN);
    assertThat(String.join(" ", log.warnings())).contains("three.lab has no sound", "\"Q\"");
  }
}
