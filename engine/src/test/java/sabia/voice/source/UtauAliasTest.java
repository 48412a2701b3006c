package sabia.voice.source;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sabia.phonetics.Phoneme;

class UtauAliasTest {
  private static final AliasTables SCHEMES = new AliasTables(null, null);

  @ParameterizedTest
  @CsvSource({
    "kana, か, k a",
    "kana, - カ, k a",
    "kana, a か, k a",
    "kana, a い, a i",
    "kana, a ky, a k",
    "kana, しゃ, ʃ a",
    "kana, きょ, j o",
    "kana, ふぁ, f a",
    "kana, あ2, _ a",
    "kana, o さ_C#4, s a",
    "romaji, tsu, ts u",
    "romaji, chi↑, tʃ i",
    "pinyin, zhang, dʒ a",
    "arpabet, k iy, k i",
    "arpabet, AY1 T, j t",
    "vccv, -sE, s i",
    "vccv, 9 th, ɔ θ",
    "vccv, @k, æ k",
    "vccv, -@k, _ æ",
    "xsampa, D{, ð æ",
    "spanish, nya, ɲ a",
    "portuguese, sã, s ɐ̃",
    "brapa, nheh, ɲ ɛ",
    "brapa, an h, ɐ̃ ʁ",
    "brapa, -lhu0, ʎ ʊ"
  })
  void anAliasNamesTheSoundsAtItsBeat(String scheme, String alias, String sounds) {
    UtauAlias.Joint joint =
        UtauAlias.of(alias, List.of()).joint(SCHEMES.named(scheme)).orElseThrow();

    assertThat(joint.before() + " " + joint.after()).isEqualTo(sounds);
  }

  @Test
  void aUserAddsToATableOrMakesOne(@TempDir Path folder) throws IOException {
    Files.writeString(
        folder.resolve("romaji.txt"), "format 1\r\nl = l // as in English\r\n", UTF_16);
    Files.writeString(folder.resolve("mine.txt"), "language eu\nuses romaji\ntx=tʃ\n");

    assertThat(new AliasTables(folder, null).named("mine").read("txal").orElseThrow().sounds())
        .containsExactly(Phoneme.TSH, Phoneme.A, Phoneme.L);
    assertThat(new AliasTables(folder, null).named("mine").language()).isEqualTo("eu");
  }

  @ParameterizedTest
  @CsvSource({"ka, symbol=sounds", "ka=k7, not an IPA sound", "format 2, newer Sabiá"})
  void aFaultInATableIsNamedWithItsLine(String line, String cause, @TempDir Path folder)
      throws IOException {
    Files.writeString(folder.resolve("mine.txt"), "\n" + line);

    assertThatThrownBy(() -> new AliasTables(folder, null))
        .hasMessageContainingAll("mine.txt, line 2", cause);
  }

  @Property(tries = 300, seed = "9")
  void anyOtoLineIsAnEntryOrAWarning(@ForAll String wav, @ForAll String rest) {
    ImportLog log = new ImportLog(step -> {});
    String line = ("x" + wav + "=" + rest).replaceAll("[\\r\\n\\x00]", "");
    List<OtoEntry> entries = OtoEntry.parse("oto.ini", line, log);
    entries.forEach(entry -> UtauAlias.of(entry.alias(), List.of()).joint(SCHEMES.named("kana")));

    assertThat(entries.size() + log.warnings().size()).isEqualTo(1);
  }
}
