package sabia.language.mandarin;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sabia.phonetics.Syllable;
import sabia.song.read.TestLyrics;

class ZhuyinTest {
  @ParameterizedTest
  @CsvSource({"ㄅㄚ,ba", "ㄆㄛ,pwɔ", "ㄓ,dʒɨ", "ㄘㄨㄥ,tsʊŋ", "ㄒㄩㄝ,ʃɥɛ", "ㄨㄥ,wəŋ", "ㄅ,", "ㄐㄚ,", "'',"})
  void onlyAWholeSyllableHasSounds(String zhuyin, String ipa) {
    assertThat(Zhuyin.syllable(zhuyin).map(Syllable::ipa)).isEqualTo(Optional.ofNullable(ipa));
  }

  @Test
  void everySyllableThatDebianHasRecordedSoundsUnlikeTheOthers() throws IOException {
    assertThat(recorded())
        .hasSizeGreaterThan(390)
        .map(name -> Zhuyin.syllable(name).orElseThrow().ipa())
        .doesNotHaveDuplicates();
  }

  static List<String> recorded() throws IOException {
    Optional<Path> folder = TestLyrics.PLACES.debianFile("usr/share/gcin-voice/ogg");
    Assumptions.assumeTrue(folder.isPresent(), "gcin-voice is not installed");
    try (Stream<Path> names = Files.list(folder.orElseThrow())) {
      // A URI keeps the name's bytes, whatever the locale.
      return names
          .map(path -> path.toUri().getPath().replaceAll(".*/(?=.)|[0-9/]", ""))
          .filter(name -> !name.matches("[ㄅ-ㄒ]"))
          .distinct()
          .toList();
    }
  }
}
