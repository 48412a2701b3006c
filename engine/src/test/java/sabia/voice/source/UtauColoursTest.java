package sabia.voice.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sabia.phonetics.Phoneme;

/** Each set is sung at its own pitch, so the keys of the layers tell which sets were taken. */
class UtauColoursTest {
  private static final String TIMES = ",20,150,-400,80,30\r\n";

  @TempDir Path folder;
  private final Map<String, byte[]> files = new HashMap<>();
  private final ImportLog log = new ImportLog(step -> {});

  @ParameterizedTest
  @CsvSource({
    "さ し す, %sP",
    "sa shi su, %s_soft",
    "さ し す, 強%s",
    "sa shi su, %sC4_W",
    "さ, %s強",
    "さ し す, %s"
  })
  void theUnmarkedColourIsSungAndAnotherIsNamed(String aliases, String form) throws IOException {
    set("normal", 57, aliases, "%s");
    set("Power", 64, aliases, form);

    assertThat(keys(null)).containsExactly(57L);
    assertThat(log.warnings()).singleElement().asString().endsWith(": Power.");
    assertThat(keys("power")).containsExactly(64L);
    assertThatThrownBy(() -> keys("Dark")).hasMessageContainingAll("no colour", "Power");
  }

  @Test
  void aFolderThatTheMapNeverLeadsToIsLeftOut() throws IOException {
    files.put("prefix.map", "C4\t\tC4\nD4\t\tC4\nE4\t\tE4\n".getBytes(UTF_8));
    set("C4", 60, "さ し", "%sC4");
    set("E4", 64, "さ し", "%sE4");
    set("extra", 62, "あ い", "%s");

    assertThat(keys(null)).containsExactly(60L, 64L);
    assertThat(keys("extra")).containsExactly(62L);
  }

  @Test
  void characterYamlNamesPitchesAndColours() throws IOException {
    String yaml =
        """
        name: Lia
        subbanks:
        - {color: '', prefix: '', suffix: _grave}
        - {color: '', suffix: _agudo}
        - {color: Doce, prefix: d, suffix: _grave}
        """;
    files.put("character.yaml", yaml.getBytes(UTF_8));
    set("a", 57, "さ し", "%s_grave");
    set("b", 64, "さ し", "%s_agudo");
    set("c", 60, "さ し", "d%s_grave");

    assertThat(keys(null)).containsExactly(57L, 64L);
    assertThat(keys("Doce")).containsExactly(60L);
    assertThat(read(folder, null).credit()).isEqualTo("Lia");
  }

  @ParameterizedTest
  @CsvSource({"GBK, GBK, さ, s-a", "windows-1252, IBM850, sã, s-ɐ̃", "x-windows-949, UTF-8, し, ʃ-i"})
  void anUndeclaredCodePageIsFound(String text, String names, String alias, String pair)
      throws IOException {
    files.put("oto.ini", (alias + ".wav=" + alias + TIMES).getBytes(text));
    files.put(alias + ".wav", SourceFiles.wav(220));
    Path zip = SourceFiles.zip(folder.resolve("bank.zip"), Charset.forName(names), files);

    assertThat(UtauSourceTest.pairs(read(zip, null).layers().get(0))).containsExactly(pair);
  }

  @Test
  void anUnknownAlphabetIsRefusedAsSuch() {
    set("a", 57, "ба ва жу a", "%s");

    assertThatThrownBy(() -> keys(null)).hasMessageContainingAll("unknown alphabet", "ба");
  }

  @Test
  void aSchwaIsNearerToTheVowelOfCupThanToThatOfBird() {
    assertThat(Phoneme.SCHWA.distanceTo(Phoneme.A_SHORT))
        .isLessThan(Phoneme.SCHWA.distanceTo(Phoneme.SCHWA_WITH_R));
  }

  @Test
  void noCauseIsLostAmongManyWarningsOfAnother() {
    for (int i = 0; i < 500; i++) {
      log.warn("take " + i + ".wav is silent.");
    }
    log.warn("last.wav is cut short.");

    assertThat(log.warnings()).hasSize(2).endsWith("last.wav is cut short.");
    assertThat(log.warnings().get(0)).contains("499 more: take 1.wav; take 2.wav");
  }

  private void set(String name, int key, String aliases, String form) {
    String oto =
        Stream.of(aliases.split(" "))
            .map(alias -> "a.wav=" + form.replace("%s", alias) + TIMES)
            .collect(Collectors.joining());
    files.put(name + "/oto.ini", oto.getBytes(UTF_8));
    files.put(name + "/a.wav", SourceFiles.wav(440 * Math.pow(2, (key - 69) / 12.0)));
  }

  private List<Long> keys(@Nullable String colour) throws IOException {
    return read(SourceFiles.folder(folder, files), colour).layers().stream()
        .map(layer -> Math.round(layer.key()))
        .toList();
  }

  private VoiceMaterial read(Path path, @Nullable String colour) {
    return VoiceSources.read(
        path, folder.resolve("no tables"), null, colour, SourceFiles.NO_LABELLER, log);
  }
}
