package sabia.host.stage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import sabia.MonoSignal;
import sabia.SabiaException;
import sabia.Shell;
import sabia.files.Folders;

class SpokenWordsTest {
  private final Folders folders = Folders.of(System.getenv());

  @BeforeEach
  void needsEspeak() {
    Shell.needs("usr/bin/espeak-ng");
  }

  @Test
  void aTitleThatLooksLikeAnOptionIsSpokenAtAHumanPace() {
    MonoSignal monoSignal =
        new MonoSignal(SpokenWords.of("--help Ciranda, cirandinha", "pt-BR", folders), 48_000);
    assertThat(monoSignal.seconds()).isBetween(1.5, 3.0);
    assertThat(monoSignal.rms()).isBetween(0.03, 0.3);
  }

  @Test
  void anEndlessTitleIsCutShort() {
    assertThat(SpokenWords.of("99999 ".repeat(9999), "pt-BR", folders).length)
        .isLessThan(12 * 48_000);
  }

  @Test
  void aLanguageThatEspeakLacksIsNamed() {
    assertThatThrownBy(() -> SpokenWords.of("a", "zzz", folders))
        .isInstanceOf(SabiaException.class)
        .hasMessageContaining("espeak-ng");
  }
}
