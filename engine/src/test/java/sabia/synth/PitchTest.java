package sabia.synth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sabia.style.Style;
import sabia.style.StylePreset;

class PitchTest {
  @ParameterizedTest
  @ValueSource(ints = {36, 45, 57, 69, 76, 84})
  void aPlainNoteIsWithinACentAndAsLoudAsAnyOther(int key) {
    for (String vowel : new String[] {"a", "i", "u"}) {
      Signal held = new SynthDriver(Style.PLAIN).sing(vowel, 127, key).until(0.7).heard(0.2, 0.7);

      assertThat(held.keyNear(key + 0.3)).isCloseTo(key, within(0.01));
      assertThat(held.decibels()).isCloseTo(-17, within(2.0));
    }
  }

  @Test
  void aNoteAboveTheFirstFormantKeepsItsFundamental() {
    Signal held = new SynthDriver(Style.PLAIN).sing("i", 100, 81).until(0.4).heard(0.2, 0.4);

    assertThat(held.decibelsAt(880)).isGreaterThan(held.decibels() - 2);
  }

  @Test
  void bendMovesThePitch() {
    SynthDriver driver = new SynthDriver(Style.PLAIN).sing("a", 100, 57).until(0.2);

    assertThat(driver.set(Control.BEND, 1.5).until(0.6).heard(0.3, 0.6).keyNear(58))
        .isCloseTo(58.5, within(0.01));
  }

  @Test
  void aGlideTakesItsTimeAndHasNoGap() {
    SynthDriver driver =
        new SynthDriver(Style.PLAIN).set(Control.GLIDE_MILLIS, 400).sing("a", 100, 57);
    driver.until(0.3).synthesizer.sing(0, 59, 100);
    driver.until(1);

    assertThat(driver.heard(0.48, 0.52).keyNear(58)).isCloseTo(58, within(0.15));
    assertThat(driver.heard(0.75, 1).keyNear(59)).isCloseTo(59, within(0.01));
    assertThat(driver.heard(0.3, 0.34).decibels())
        .isCloseTo(driver.heard(0.2, 0.3).decibels(), within(1.0));
  }

  @Test
  void vibratoWaitsAndThenSwingsAboutTheNote() {
    SynthDriver driver =
        new SynthDriver(Style.of(StylePreset.LYRIC).withAmounts(0, 1))
            .sing("a", 100, 69)
            .until(1.5);
    DoubleSummaryStatistics early = keysHeard(driver, 0.08, 8);
    DoubleSummaryStatistics late = keysHeard(driver, 0.9, 26);

    assertThat(early.getMax() - early.getMin()).isLessThan(0.2);
    assertThat(late.getMax() - late.getMin()).isBetween(0.7, 1.6);
    assertThat(late.getAverage()).isCloseTo(69, within(0.1));
  }

  @Test
  void everyKeyOfAChordSounds() {
    Signal chord =
        new SynthDriver(Style.PLAIN).sing("a", 100, 57, 61, 64).until(0.7).heard(0.2, 0.7);

    for (int key : new int[] {57, 61, 64}) {
      assertThat(chord.decibelsAt(Signal.hertz(key)))
          .isGreaterThan(chord.decibelsAt(Signal.hertz(59)) + 30);
    }
  }

  @Test
  void theWildestKeysAndBendsStayInRange() {
    SynthDriver driver =
        new SynthDriver(Style.of(StylePreset.CHOIR)).set(Control.BEND, 500).sing("a", 127, 127, 0);
    driver.until(0.2).set(Control.BEND, Double.NaN).set(Control.TRACT, -9).until(0.6);

    assertThat(driver.heard(0, 0.6).peak()).isBetween(0.01, 1.0);
  }

  private static DoubleSummaryStatistics keysHeard(SynthDriver driver, double from, int count) {
    return IntStream.range(0, count)
        .mapToDouble(i -> driver.heard(from + 0.02 * i, from + 0.02 * i + 0.03).keyNear(69))
        .summaryStatistics();
  }
}
