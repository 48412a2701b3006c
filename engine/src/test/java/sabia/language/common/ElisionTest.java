package sabia.language.common;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sabia.phonetics.Phoneme;
import sabia.phonetics.Syllable;

class ElisionTest {
  @ParameterizedTest
  @CsvSource({"O, O, to", "E, E, te", "O, A, twa"})
  void aVowelGlidesIntoAnotherButNotIntoItself(Phoneme first, Phoneme second, String sounds) {
    SpelledSyllable joined =
        Elision.join(
            new SpelledSyllable("one", Syllable.around(List.of(Phoneme.T, first), 1), false),
            new SpelledSyllable("two", Syllable.around(List.of(second), 0), false));
    assertThat(joined.sounds().ipa()).isEqualTo(sounds);
  }
}
