package sabia.synth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sabia.phonetics.Phoneme;
import sabia.phonetics.Syllable;
import sabia.style.Style;

class PreparedSyllableTest {
  @ParameterizedTest
  @ValueSource(strings = {"ta", "sa", "ba", "sta"})
  void theVowelWaitsForItsKeyAndThenComesAtOnce(String syllable) {
    SynthDriver driver = prepared(syllable).until(0.7).sing(syllable, 100, 50).until(1);
    double vowel = driver.heard(0.85, 1).decibelsAt(Signal.hertz(50) * 5);

    assertThat(driver.heard(0.64, 0.7).decibelsAt(Signal.hertz(50) * 5)).isLessThan(vowel - 20);
    assertThat(driver.heard(0.725, 0.755).decibelsAt(Signal.hertz(50) * 5))
        .isGreaterThan(vowel - 6);
  }

  @ParameterizedTest
  @ValueSource(strings = {"ta", "sa", "ma"})
  void withNoKeyItFadesAndNoVowelIsHeard(String syllable) {
    SynthDriver driver = prepared(syllable).close().until(0.6);
    driver.synthesizer.cancel();
    double vowel = driver.until(0.8).heard(0.2, 0.4).decibelsAt(Signal.hertz(50) * 5);

    for (double time = 0.5; time < 0.75; time += 0.02) {
      assertThat(driver.heard(time, time + 0.04).decibelsAt(Signal.hertz(50) * 5))
          .isLessThan(vowel - 18);
    }
    assertThat(driver.synthesizer.isSilent()).isTrue();
  }

  @Test
  void underAHeldKeyTheLastVowelComesBackWithNoClick() {
    SynthDriver driver = prepared("ti").until(0.6);
    driver.synthesizer.cancel();
    Signal before = driver.until(1).heard(0.2, 0.4);

    assertThat(driver.heard(0.6, 0.62).decibels()).isLessThan(before.decibels() - 12);
    assertThat(driver.heard(0.6, 0.9).treble().peak()).isLessThan(1.2 * before.treble().peak());
    assertThat(driver.heard(0.8, 1).decibelsAt(Signal.hertz(50) * 5))
        .isCloseTo(before.decibelsAt(Signal.hertz(50) * 5), within(1.5));
  }

  @Test
  void aConsonantThatNobodyCancelsEndsByItself() {
    assertThat(prepared("sa").close().until(1.3).synthesizer.isSilent()).isTrue();
  }

  @Test
  void aCodaIsLinkedOnlyWhenTheNextSyllableFollowsAtOnce() {
    Syllable linking = SynthDriver.syllable("as").withLinkedCoda(List.of(Phoneme.M));
    SynthDriver[] drivers = new SynthDriver[3];
    for (int i = 0; i < drivers.length; i++) {
      drivers[i] = new SynthDriver(Style.PLAIN);
      drivers[i].synthesizer.begin(0, linking, 0.5f);
      drivers[i].synthesizer.sing(0, 50, 100);
    }
    double beforeARest =
        drivers[0].until(0.4).close().until(0.6).heard(0.4, 0.6).treble().decibels();

    assertThat(
            drivers[1].until(0.4).sing("a", 100, 50).until(0.6).heard(0.4, 0.6).treble().decibels())
        .isLessThan(beforeARest - 15);
    assertThat(
            drivers[2]
                .until(0.4)
                .close()
                .sing("a", 100, 50)
                .until(0.6)
                .heard(0.4, 0.6)
                .treble()
                .decibels())
        .isLessThan(beforeARest - 15);
  }

  private static SynthDriver prepared(String syllable) {
    SynthDriver driver = new SynthDriver(Style.PLAIN).sing("a", 100, 50).until(0.4);
    driver.synthesizer.prepare(0, SynthDriver.syllable(syllable), 0.5f, 0);
    return driver;
  }
}
