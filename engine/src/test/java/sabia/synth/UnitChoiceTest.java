package sabia.synth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sabia.style.Style;
import sabia.voice.TestVoices;
import sabia.voice.TinyBank;
import sabia.voice.Voicebank;

class UnitChoiceTest {
  private Voicebank tiny;

  @BeforeEach
  void open(@TempDir Path folder) throws IOException {
    tiny = Voicebank.open(TinyBank.write(folder.resolve("tiny")));
  }

  @Test
  void eachNoteUsesTheNearestRecordedPitch() {
    assertThat(level("a", 59) - level("a", 61)).isCloseTo(6, within(0.5));
  }

  @Test
  void aSyllableRecordedWholeIsUsedAndItsStartIsNotStretched() {
    Synthesizer synthesizer = new SynthDriver(Style.PLAIN, tiny).synthesizer;

    assertThat(level("a", 59) - level("ma", 59)).isCloseTo(12, within(0.5));
    assertThat(synthesizer.framesToVowel(0, null, SynthDriver.syllable("ma"), 1)).isEqualTo(9600);
    assertThat(synthesizer.framesToClose(0, SynthDriver.syllable("ma"), 0)).isEqualTo(9600);
  }

  @Test
  void aVoiceWithOneVowelStillSingsAnySyllable() {
    assertThat(level("stɾiʃ", 59)).isCloseTo(level("a", 59), within(0.5));
  }

  @Test
  void changingVoiceInMidPhraseMakesNoClick() {
    SynthDriver driver = new SynthDriver(Style.PLAIN).sing("a", 100, 57).until(0.5);
    driver.synthesizer.assign(0, tiny);
    driver.sing("a", 100, 57).until(1).synthesizer.assign(0, TestVoices.synthetic());
    driver.sing("a", 100, 57).until(1.5);
    double held =
        Math.max(driver.heard(0.2, 0.5).treble().peak(), driver.heard(0.7, 1).treble().peak());

    assertThat(driver.heard(0.2, 1.5).treble().peak()).isLessThan(1.4 * held);
  }

  private double level(String syllable, int key) {
    return new SynthDriver(Style.PLAIN, tiny)
        .sing(syllable, 100, key)
        .until(0.8)
        .heard(0.5, 0.8)
        .decibels();
  }
}
