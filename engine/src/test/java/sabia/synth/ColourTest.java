package sabia.synth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import sabia.style.Style;
import sabia.style.StylePreset;

class ColourTest {
  private static final int KEY_OF_110_HERTZ = 45;

  @Test
  void velocitySetsTheLevelAndHarderIsBrighter() {
    Signal hard =
        new SynthDriver(Style.PLAIN).sing("u", 127, KEY_OF_110_HERTZ).until(0.5).heard(0.2, 0.5);
    Signal soft =
        new SynthDriver(Style.PLAIN).sing("u", 40, KEY_OF_110_HERTZ).until(0.5).heard(0.2, 0.5);

    assertThat(soft.decibels() - hard.decibels())
        .isCloseTo(40 * Math.log10(40 / 127.0), within(1.0));
    assertThat(hard.decibelsAt(2530) - hard.decibels())
        .isGreaterThan(soft.decibelsAt(2530) - soft.decibels() + 4);
  }

  @Test
  void aSmallerTractRaisesTheFormantsAndKeepsThePitch() {
    SynthDriver driver = new SynthDriver(Style.PLAIN).sing("a", 100, KEY_OF_110_HERTZ).until(0.4);
    Signal small = driver.set(Control.TRACT, 1).until(1).heard(0.7, 1);

    assertThat(small.decibelsAt(1540)).isGreaterThan(driver.heard(0.1, 0.4).decibelsAt(1540) + 8);
    assertThat(small.keyNear(45)).isCloseTo(45, within(0.02));
  }

  @Test
  void theVowelControlMovesFromUToI() {
    SynthDriver driver = new SynthDriver(Style.PLAIN).set(Control.VOWEL, 0);
    driver.synthesizer.vocalise(0);
    driver.synthesizer.sing(0, KEY_OF_110_HERTZ, 100);
    driver.until(0.4).set(Control.VOWEL, 1).until(1);

    assertThat(driver.heard(0.7, 1).decibelsAt(2200))
        .isGreaterThan(driver.heard(0.1, 0.4).decibelsAt(2200) + 15);
  }

  @Test
  void breathFillsInBetweenTheHarmonics() {
    SynthDriver driver = new SynthDriver(Style.PLAIN).sing("a", 100, 57).until(0.5);
    driver.set(Control.BREATH, 1).until(1.2);

    assertThat(driver.heard(0.2, 0.5).likenessAfter(215, 221)).isGreaterThan(0.97);
    assertThat(driver.heard(0.9, 1.2).likenessAfter(215, 221)).isBetween(0.6, 0.95);
  }

  @Test
  void aChoirIsWideAndItsRoomRingsOn() {
    SynthDriver driver =
        new SynthDriver(Style.of(StylePreset.CHOIR)).sing("a", 100, 57).until(0.6).close().until(4);

    assertThat(driver.heardOnTheRight(0.2, 0.6).samples())
        .isNotEqualTo(driver.heard(0.2, 0.6).samples());
    assertThat(driver.heard(0.85, 0.95).decibels() - driver.heard(0.2, 0.6).decibels())
        .isBetween(-45.0, -10.0);
    assertThat(driver.synthesizer.isSilent()).isTrue();
  }

  @ParameterizedTest
  @EnumSource(StylePreset.class)
  void eightLoudSingersNeverClip(StylePreset preset) {
    SynthDriver driver = new SynthDriver(Style.of(preset)).set(Control.LEVEL, 2);
    driver.sing("a", 127, 36, 43, 48, 52, 55, 60, 64, 67).until(1);

    assertThat(driver.heard(0, 1).peak()).isBetween(0.7, 0.98);
    assertThat(driver.heard(0.3, 1).peak()).isLessThan(0.92);
  }

  @ParameterizedTest
  @EnumSource(names = {"LEVEL", "BEND", "VIBRATO"})
  void aControlThatJumpsMakesNoClick(Control control) {
    SynthDriver driver = new SynthDriver(Style.PLAIN).sing("a", 100, 57).until(0.5);
    for (int i = 1; i <= 20; i++) {
      driver.set(control, i % 2).until(0.5 + 0.0173 * i);
    }

    assertThat(driver.heard(0.5, 0.84).edgeDecibels()).isLessThan(-40);
  }

  @Test
  void silenceComesAtOnceWithNoClickAndTheNextNoteIsFree() {
    SynthDriver driver = new SynthDriver(Style.PLAIN).sing("a", 100, 57).until(0.5);
    driver.synthesizer.silence();
    driver.until(0.6).sing("a", 100, 57).until(0.7);

    assertThat(driver.heard(0.506, 0.6).peak()).isZero();
    assertThat(driver.heard(0.49, 0.52).edgeDecibels()).isLessThan(-40);
    assertThat(driver.heard(0.65, 0.7).decibels()).isGreaterThan(-25);
  }
}
