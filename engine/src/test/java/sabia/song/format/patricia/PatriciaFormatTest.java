package sabia.song.format.patricia;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static sabia.song.read.TestLyrics.song;
import static sabia.song.read.TestLyrics.sounds;

import org.junit.jupiter.api.Test;
import sabia.song.Song;
import sabia.song.SongText;
import sabia.song.read.TestLyrics;

class PatriciaFormatTest {
  @Test
  void theFirstLineIsTheTitleAndEachOtherASyllable() {
    Song song = song("Quando é?\r\nk-w-am\r\nD–U \r\n\r\nee");
    assertThat(song.title()).isEqualTo("Quando é?");
    assertThat(SongText.sounds(song)).containsExactly("kwɐ̃", "du", "ɛ");
  }

  @Test
  void itsOwnSymbolsAreTranslated() {
    assertThat(sounds("T\nj-oo-r2\nx-@-s2\nnh-em-y\nlh-im\nrr-om\np-r-um\n_-g-a-y-_").lines())
        .containsExactly("ʒɔx", "ʃɐs", "ɲẽj̃", "ʎĩ", "ʁõ", "pɾũ", "ɡaj");
  }

  @Test
  void aLineOfSilenceTakesNoKey() {
    Song song = song("T\nl-a\n_\nl-a");
    assertThat(song.steps()).hasSize(2);
    assertThat(song.problems()).singleElement().asString().contains("sourceLine=3");
  }

  @Test
  void aSlipIsNamedRatherThanSungAsText() {
    assertThatThrownBy(() -> song("T\nk-w-am\nd-uu"))
        .hasMessageContaining("song.txt, line 3: \"uu\" is an unknown phoneme");
    assertThatThrownBy(() -> song("T\nq-a")).hasMessageContaining("\"q\" is an unknown phoneme");
    assertThatThrownBy(() -> song("T\nk-a-i")).hasMessageContaining("2 vowels");
  }

  @Test
  void anOrdinaryLyricWithHyphensIsNotOne() {
    TestLyrics.assumeEspeak();
    assertThat(TestLyrics.written("sol\na-mor\nri-t-mo\na")).isEqualTo("sol\na-mor\nri-t-mo\na");
  }
}
