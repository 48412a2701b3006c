package sabia.song.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import sabia.SabiaException;

class LanguageSwitchTest {
  @Test
  void aMarkChangesTheLanguageUntilTheNext() {
    TestLyrics.assumeEspeak();
    String lyric = "time [lang: en] time\ntime [Language: Spanish] time [lang:pt] time";
    assertThat(TestLyrics.sounds(lyric)).isEqualTo("tʃĩ.mɪ tajm\ntajm ti.me tʃĩ.mɪ");
    assertThat(TestLyrics.song(lyric).language()).isEqualTo("pt-BR");
    assertThat(TestLyrics.song(lyric).problems()).isEmpty();
  }

  @Test
  void aSongIsInTheLanguageThatItStartsIn() {
    assertThat(TestLyrics.song("[lang: eu]\nkaixo [lang: es] hola").language()).isEqualTo("eu");
  }

  @Test
  void anUnknownLanguageIsRefusedWithItsLine() {
    assertThatThrownBy(() -> TestLyrics.song("lá\n[lang: Elvish] lá"))
        .isInstanceOf(SabiaException.class)
        .hasMessageContainingAll("line 2", "Elvish");
  }

  @Test
  void tooManyLanguagesAreRefusedBeforeAnyIsPronounced() {
    StringBuilder lyric = new StringBuilder();
    for (int region = 100; region < 120; region++) {
      lyric.append("[lang: es-").append(region).append("] sol\n");
    }
    assertThatThrownBy(() -> TestLyrics.song(lyric.toString()))
        .hasMessageContaining("16 languages");
  }
}
