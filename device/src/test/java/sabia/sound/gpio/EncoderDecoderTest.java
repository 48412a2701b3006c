package sabia.sound.gpio;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EncoderDecoderTest {
  /** A capital closes that contact, and a small letter opens it. */
  @ParameterizedTest
  @CsvSource({
    "ABab, R",
    "BAba, L",
    "ABabABabBAba, RRL",
    "AaAaABbBaAabBb, R",
    "ABba, ''",
    "ABaAba, ''",
    "AABBaabb, R",
    "BAabABab, R"
  })
  void onlyAWholeClickCountsHoweverItBounces(String edges, String clicks) {
    Wiring.Encoder encoder = Wiring.USUAL_ENCODER;
    StringBuilder heard = new StringBuilder();
    EncoderDecoder knob =
        new EncoderDecoder(
            encoder, function -> heard.append(function.equals(encoder.right()) ? "R" : "L"));
    for (char edge : edges.toCharArray()) {
      if (Character.toUpperCase(edge) == 'A') {
        knob.edgeOfA(edge == 'A');
      } else {
        knob.edgeOfB(edge == 'B');
      }
    }
    assertThat(heard).hasToString(clicks);
  }
}
