package sabia.phonetics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;

class SyllableTest {
  private static final Syllable MAIS =
      new Syllable(List.of(Phoneme.M), Phoneme.A, List.of(Phoneme.J, Phoneme.S));
  private static final Syllable LINKED = MAIS.withLinkedCoda(List.of(Phoneme.J, Phoneme.Z));

  @Test
  void theLinkedCodaIsTheCodaUnlessItIsGiven() {
    assertThat(MAIS.linkedCoda()).isEqualTo(MAIS.coda());
    assertThat(LINKED)
        .isNotEqualTo(MAIS)
        .extracting(Syllable::ipa, Syllable::linkedIpa)
        .containsExactly("majs", "majz");
  }

  @Test
  void anEndingBringsBothItsCodas() {
    assertThat(new Syllable(List.of(Phoneme.L), Phoneme.U, List.of()).withEndingOf(LINKED))
        .extracting(Syllable::ipa, Syllable::linkedIpa)
        .containsExactly("lujs", "lujz");
  }

  @Test
  void aVoiceWithNoHumSingsTheNasalU() {
    assertThat(
            Arrays.stream(Phoneme.values())
                .filter(sound -> sound != Phoneme.HUM)
                .min(Comparator.comparingDouble(Phoneme.HUM::distanceTo)))
        .contains(Phoneme.U_NASAL);
  }
}
