package sabia.synth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sabia.style.Style;

class DictionTest {
  @ParameterizedTest
  @ValueSource(strings = {"a", "ta", "ba", "sa", "ma", "ʁa"})
  void aSyllableAfterARestSoundsWithinFiveMilliseconds(String syllable) {
    SynthDriver driver =
        new SynthDriver(Style.PLAIN).until(0.1001).sing(syllable, 100, 50).until(0.6);

    assertThat(driver.heard(0, 0.1).peak()).isZero();
    assertThat(driver.heard(0.1, 0.105).peak()).isGreaterThan(driver.heard(0, 0.6).peak() / 100);
  }

  @Test
  void theCodaWaitsForTheRelease() {
    SynthDriver driver =
        new SynthDriver(Style.PLAIN).sing("mas", 100, 50).until(1).close().until(1.5);

    assertThat(driver.heard(1.06, 1.14).treble().decibels())
        .isGreaterThan(driver.heard(0.3, 1).treble().decibels() + 20);
    assertThat(driver.synthesizer.isSilent()).isTrue();
  }

  @Test
  void aProlongedVowelHasNoDipAndTakesTheNewCoda() {
    SynthDriver driver = new SynthDriver(Style.PLAIN).sing("ma", 100, 57).until(0.5);
    driver.synthesizer.prolong(SynthDriver.syllable("as"));
    Signal before = driver.until(1).close().until(1.5).heard(0.3, 0.5);

    assertThat(driver.heard(0.51, 0.56).decibels()).isCloseTo(before.decibels(), within(0.5));
    assertThat(driver.heard(1.06, 1.14).treble().decibels())
        .isGreaterThan(before.treble().decibels() + 20);
  }

  @Test
  void aPlosiveBetweenVowelsKeepsItsClosure() {
    SynthDriver driver =
        new SynthDriver(Style.PLAIN).sing("a", 100, 50).until(0.3).sing("ta", 100, 50);
    double vowel = driver.until(0.8).heard(0.2, 0.3).decibels();

    assertThat(driver.heard(0.385, 0.4).decibels()).isLessThan(vowel - 25);
    assertThat(driver.heard(0.55, 0.7).decibels()).isCloseTo(vowel, within(1.0));
  }

  @Test
  void aReleaseAndAKeyAtOneInstantJoinUpAsLegatoDoes() {
    SynthDriver legato =
        new SynthDriver(Style.PLAIN).sing("mas", 100, 50).until(0.3).sing("la", 100, 52);
    SynthDriver lifted = new SynthDriver(Style.PLAIN).sing("mas", 100, 50).until(0.3).close();

    assertThat(lifted.sing("la", 100, 52).until(0.8).heard(0.3, 0.8).decibels())
        .isCloseTo(legato.until(0.8).heard(0.3, 0.8).decibels(), within(0.3));
  }

  @Test
  void aQuickerEndBringsTheNextVowelForward() {
    SynthDriver even = new SynthDriver(Style.PLAIN).sing("mas", 100, 50).until(0.5);
    SynthDriver quick = new SynthDriver(Style.PLAIN).sing("mas", 100, 50).until(0.5);
    even.synthesizer.begin(0, SynthDriver.syllable("a"), 1, 1);
    quick.synthesizer.begin(0, SynthDriver.syllable("a"), 1, 0);

    assertThat(quick.until(1).heard(0.62, 0.66).decibels())
        .isGreaterThan(even.until(1).heard(0.62, 0.66).decibels() + 6);
  }

  @Test
  void aFloodOfSyllablesLeavesNoBacklog() {
    SynthDriver driver = new SynthDriver(Style.PLAIN);
    for (int i = 0; i < 500; i++) {
      driver.sing("stblasts", 100, 50).until(i / 10 * 0.01);
    }
    driver.sing("ma", 100, 50).until(2).close().until(2.2);

    assertThat(driver.heard(1.3, 1.4).decibels())
        .isCloseTo(driver.heard(1.9, 2).decibels(), within(1.0));
    assertThat(driver.synthesizer.isSilent()).isTrue();
  }

  @Test
  void aVowelHeldForMinutesStaysLevelAndNeverFreezes() {
    SynthDriver driver = new SynthDriver(Style.NATURAL).sing("a", 100, 57).until(180);

    assertThat(driver.heard(179, 180).decibels())
        .isCloseTo(driver.heard(1, 2).decibels(), within(1.0));
    assertThat(driver.heard(179, 180).keyNear(57)).isCloseTo(57, within(0.1));
    assertThat(driver.heard(179, 180).likenessAfter(4300, 4900)).isLessThan(0.98);
  }

  @Test
  void stretchedFrictionDoesNotBuzz() {
    SynthDriver driver = new SynthDriver(Style.PLAIN);
    driver.synthesizer.begin(0, SynthDriver.syllable("sa"), 1);
    driver.synthesizer.sing(0, 50, 100);

    assertThat(driver.until(0.2).heard(0.01, 0.13).likenessAfter(60, 800)).isLessThan(0.4);
  }

  @Test
  void consonantsGrowWithThePace() {
    Synthesizer synthesizer = new SynthDriver(Style.PLAIN).synthesizer;
    int shorter = 0;
    for (float pace = -1; pace <= 1; pace += 0.25f) {
      int frames =
          synthesizer.framesToVowel(
              0, SynthDriver.syllable("as"), SynthDriver.syllable("tɾa"), pace);
      assertThat(frames).isGreaterThan(shorter);
      shorter = frames;
    }
  }
}
