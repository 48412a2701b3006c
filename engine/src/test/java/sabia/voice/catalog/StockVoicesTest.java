package sabia.voice.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sabia.SabiaException;
import sabia.files.Folders;
import sabia.language.mandarin.Zhuyin;
import sabia.phonetics.Ipa;
import sabia.phonetics.Phoneme;
import sabia.voice.Voicebank;

class StockVoicesTest {
  private static final String PORTUGUESE =
      "a ɐ ɪ ʊ e ɛ i o ɔ u ɐ̃ ẽ ĩ õ ũ j w j̃ w̃ p b t d k ɡ tʃ dʒ f v s z ʃ ʒ x ʁ m n ɲ ɾ l ʎ";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"alto", "baritone", "formant"})
  void aStockVoiceIsBuiltOnceAndHasEverySoundOfPortuguese(String name) throws IOException {
    Folders folders = placesWith(name);
    List<String> progress = new ArrayList<>();

    Voicebank voice = Voicebank.open(StockVoices.ensureBuilt(name, folders, progress::add));

    assertThat(progress).isNotEmpty();
    for (String symbol : PORTUGUESE.split(" ")) {
      Phoneme sound = Phoneme.of(symbol).orElseThrow();
      assertThat(voice.standInFor(sound)).isEqualTo(sound);
    }
    assertThat(voice.exit(Phoneme.ZH, Phoneme.U)).isNotSameAs(voice.exit(Phoneme.ZH, Phoneme.A));
    assertThat(voice.exit(Phoneme.K, Phoneme.A).lengthFrames())
        .isGreaterThan(voice.exit(Phoneme.P, Phoneme.A).lengthFrames());
    progress.clear();
    StockVoices.ensureBuilt(name, folders, progress::add);
    assertThat(progress).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"mandarin-a", "mandarin-b"})
  void aMandarinVoiceHasWholeSyllablesWithTheirInitialsAndFinals(String name) throws IOException {
    Voicebank voice = Voicebank.open(StockVoices.ensureBuilt(name, placesWith(name), step -> {}));
    Voicebank.WholeSyllable shang = voice.whole(Zhuyin.syllable("ㄕㄤ").orElseThrow());
    Voicebank.WholeSyllable ba = voice.whole(Zhuyin.syllable("ㄅㄚ").orElseThrow());

    assertThat(shang.entry().lengthFrames()).isGreaterThan(ba.entry().lengthFrames());
    assertThat(shang.exit().lengthFrames()).isGreaterThan(2 * ba.exit().lengthFrames());
    assertThat(voice.standInFor(Phoneme.S)).isEqualTo(Phoneme.S);
  }

  @Test
  void theEnglishVoiceHasItsOwnSounds() throws IOException {
    Voicebank voice =
        Voicebank.open(StockVoices.ensureBuilt("english", placesWith("english"), step -> {}));

    assertThat(Ipa.phonemes("θðɹæʌŋh", unknown -> {}))
        .hasSize(7)
        .allMatch(sound -> voice.standInFor(sound) == sound);
  }

  /** An empty cache that still has the user's unpacked packages. Skips if the voice's is absent. */
  private Folders placesWith(String voice) throws IOException {
    Files.createSymbolicLink(
        folder.resolve("debian"), Folders.of(System.getenv()).cache().resolve("debian"));
    Folders folders = new Folders(folder, folder);
    assumeTrue(StockVoices.isAtHand(voice, folders), "the recordings for " + voice + " are absent");
    return folders;
  }

  @Test
  void aNewEditionReplacesTheOlderOneOfThatVoiceAlone() throws IOException {
    Path cache = Files.createDirectory(folder.resolve("voices"));
    Path older = Files.createFile(cache.resolve("english-1.sabiavoice"));
    Path other = Files.createFile(cache.resolve("alto-1.sabiavoice"));

    StockVoices.ensureBuilt("english", placesWith("english"), step -> {});

    assertThat(older).doesNotExist();
    assertThat(other).exists();
  }

  @Test
  void anUnknownVoiceIsNamedWithTheChoices() {
    assertThatThrownBy(
            () -> StockVoices.ensureBuilt("tenor", new Folders(folder, folder), step -> {}))
        .isInstanceOf(SabiaException.class)
        .hasMessageContainingAll("tenor", "alto, baritone");
  }
}
