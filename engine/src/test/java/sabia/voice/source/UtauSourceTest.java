package sabia.voice.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sabia.SabiaException;

class UtauSourceTest {
  private static final Charset SHIFT_JIS = Charset.forName("windows-31j");
  private static final String TIMES = ",20,150,-400,80,30\r\n";

  @TempDir Path folder;
  private final ImportLog log = new ImportLog(step -> {});

  @ParameterizedTest
  @CsvSource({
    "UTF-8, ''",
    "windows-31j, ''",
    "UTF-16, ''",
    "windows-31j, #Charset:UTF-8",
    "UTF-8, #Charset:Shift_JIS"
  })
  void aZipOpensWhateverItsNamesAndEncodings(String charset, String mark) throws IOException {
    String oto = mark + "\n" + mark + "\n\u305d\u3055\u3099.WAV=ざ" + TIMES;
    Path zip =
        SourceFiles.zip(
            folder.resolve("voice"),
            SHIFT_JIS,
            Map.of(
                "声\\内\\Oto.INI",
                (charset.startsWith("UTF") ? oto : oto.replace("\u3055\u3099", "ざ"))
                    .getBytes(charset),
                "声\\内\\そざ.wav",
                SourceFiles.wav(220),
                "__MACOSX/声/oto.ini",
                new byte[] {1},
                "声/._oto.ini",
                new byte[] {1}));
    VoiceMaterial material = read(zip);

    assertThat(material.language()).isEqualTo("ja");
    assertThat(pairs(material.layers().get(0))).containsExactly("z-a");
    assertThat(log.warnings()).isEmpty();
  }

  @Test
  void pitchesAreMeasuredAndNotTakenFromNames() throws IOException {
    SourceFiles.folder(
        folder,
        Map.of(
            "prefix.map", "C5\t\th\nC3\t\t\n".getBytes(UTF_8),
            "character.txt", "name=Lia\nauthor=The tests\n".getBytes(UTF_8),
            "C5/oto.ini", ("sa.wav=" + TIMES + "x.wav=sah" + TIMES).getBytes(UTF_8),
            "C5/sa.wav", SourceFiles.wav(110),
            "C5/x.wav", SourceFiles.wav(440),
            "C3/oto.ini", ("x.wav=so" + TIMES).getBytes(UTF_8),
            "C3/x.wav", SourceFiles.wav(445)));
    VoiceMaterial material = read(folder);

    assertThat(material.layers())
        .extracting(layer -> Math.round(layer.key()))
        .containsExactly(45L, 69L);
    assertThat(pairs(material.layers().get(1))).containsExactlyInAnyOrder("s-a", "s-o");
    assertThat(material.credit()).isEqualTo("Lia, by The tests");
  }

  @Test
  void aBadEntryIsSkippedWithItsLineAndNoneLeavesItsFolder() throws IOException {
    String oto =
        "a.wav=sa,20,,9000,80,\na.wav=si,20,150,-9000,80,30\na.wav=su,x\n../outside.wav=se"
            + TIMES
            + "link.wav=so"
            + TIMES
            + "a.wav=???"
            + TIMES
            + "a.wav=ka,900,0,0,0,0\ntext.wav=ki"
            + TIMES;
    Path bank =
        SourceFiles.folder(
            folder.resolve("bank"),
            Map.of(
                "oto.ini",
                oto.getBytes(UTF_8),
                "a.wav",
                SourceFiles.wav(220),
                "text.wav",
                new byte[50]));
    Files.createSymbolicLink(
        bank.resolve("link.wav"), Files.write(folder.resolve("outside.wav"), SourceFiles.wav(220)));

    assertThat(pairs(read(bank).layers().get(0))).containsExactly("s-a", "s-i");
    assertThat(log.warnings())
        .hasSize(5)
        .anyMatch(warning -> warning.startsWith("oto.ini, line 4: there is no file"))
        .anyMatch(warning -> warning.endsWith("The same for 1 more: link.wav"))
        .anyMatch(warning -> warning.startsWith("text.wav is not a WAV"));
  }

  @ParameterizedTest
  @CsvSource({
    "ja, sa shi tsu kya ya yu ju",
    "pt-BR, sa seh lha nhoh hu san",
    "zh, zhang xian qu sa shi",
    "ja, a i u e o ka ki kya kyu sha cha tsu nya ha fu ma ya ra rya wa ga za ja da ba pa n",
    "en, -sE th@ dha E_s sQ k3 b8",
    "en, D{ TV tSaI sI @_n",
    "es, ba cha lla nya rra xe a_rr ro ti pu",
    "pt-BR, sa sé sê sã tõ lha",
    "en, s_aa th_iy sh_uw"
  })
  void theSchemeIsToldFromTheAliases(String language, String aliases) throws IOException {
    String oto =
        String.join(
            "", Stream.of(aliases.split(" ")).map(alias -> "a.wav=" + alias + TIMES).toList());
    SourceFiles.folder(
        folder, Map.of("oto.ini", oto.getBytes(UTF_8), "a.wav", SourceFiles.wav(220)));

    assertThat(read(folder).language()).isEqualTo(language);
  }

  @Test
  void aBombACutZipAndAnEmptyFolderAreRefused() throws IOException {
    Path bomb =
        SourceFiles.zip(folder.resolve("bomb.zip"), UTF_8, Map.of("oto.ini", new byte[65 << 20]));
    Path cut = Files.write(folder.resolve("cut.zip"), Arrays.copyOf(Files.readAllBytes(bomb), 500));

    assertThatThrownBy(() -> read(bomb))
        .isInstanceOf(SabiaException.class)
        .hasMessageContaining("64 MiB");
    assertThatThrownBy(() -> read(cut)).hasMessageContaining("cut short");
    assertThatThrownBy(() -> read(Files.createDirectory(folder.resolve("empty"))))
        .hasMessageContaining("holds no voice");
  }

  private VoiceMaterial read(Path path) {
    return VoiceSources.read(
        path, folder.resolve("no tables"), null, null, SourceFiles.NO_LABELLER, log);
  }

  static List<String> pairs(PitchLayer layer) {
    return layer.diphones().stream()
        .map(each -> each.get(0).first() + "-" + each.get(0).second())
        .toList();
  }
}
