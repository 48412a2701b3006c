package sabia.phonetics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PhonemeTest {
  private static final String ITALIAN = "ieɛaɔoujwpbtdkɡʦʣʧʤfvszʃmnɲɾrlʎ";

  @ParameterizedTest
  @CsvSource({"æ,ɛ", "ɑ,a", "ʌ,a", "y,i", "ɥ,j", "θ,f", "ð,d", "ɹ,ɾ"})
  void anItalianVoiceSingsAForeignSoundWithAnAccent(String foreign, String sung) {
    Phoneme wanted = Phoneme.of(foreign).orElseThrow();
    assertThat(
            Ipa.phonemes(ITALIAN, none -> {}).stream()
                .min(Comparator.comparingDouble(wanted::distanceTo)))
        .isEqualTo(Phoneme.of(sung));
  }
}
