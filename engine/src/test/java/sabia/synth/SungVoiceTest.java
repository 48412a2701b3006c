package sabia.synth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.zip.CRC32C;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sabia.SabiaException;
import sabia.files.Folders;
import sabia.phonetics.Phoneme;
import sabia.style.NotePlan;
import sabia.style.Style;
import sabia.voice.Instance;
import sabia.voice.TestVoices;
import sabia.voice.Voicebank;
import sabia.voice.catalog.ImportedVoices;
import sabia.voice.catalog.LearnedStyles;
import sabia.voice.source.SungCorpus;

/** A voice and its style, imported from singing, and how they move. */
class SungVoiceTest {
  @TempDir static Path folder;
  private static Path file;
  private static Voicebank voice;
  private static Style style;

  @BeforeAll
  static void importTheSinger() throws IOException {
    Folders folders = new Folders(folder.resolve("home"), folder.resolve("cache"));
    ImportedVoices voices = new ImportedVoices(folders);
    voices.add(SungCorpus.write(folder.resolve("corpus"), 4), "Lia", null, step -> {});
    file = voices.file("Lia").orElseThrow();
    voice = Voicebank.open(file);
    style = new LearnedStyles(folders).open("Lia");
  }

  @Test
  void theBankKeepsSeveralInstancesEachLinkedToWhatFollowedIt() {
    List<Instance> exits = voice.exit(Phoneme.S, Phoneme.A).instances();

    assertThat(exits.stream().map(exit -> Math.round(exit.key)).distinct()).hasSizeGreaterThan(4);
    assertThat(exits)
        .allMatch(exit -> voice.entry(Phoneme.S, Phoneme.A).instances().contains(exit.next));
    assertThat(exits)
        .allMatch(exit -> voice.steady(Phoneme.A).instances().contains(exit.next.next));
    assertThat(voice.breaths()).isNotEmpty();
  }

  @Test
  void theVoiceScoopsAsItsSingerDidAndSoDoesAnyOtherInHerStyle() {
    assertThat(scoop(new SynthDriver(Style.NATURAL, voice))).isBetween(0.8, 1.9);
    assertThat(scoop(new SynthDriver(style, TestVoices.synthetic()))).isBetween(0.8, 1.9);
    assertThat(scoop(new SynthDriver(style.withAmounts(0.5, 1), voice))).isBetween(0.4, 0.95);
  }

  @Test
  void withNoExpressionAndNoVibratoTheToneIsStraight() {
    SynthDriver driver = new SynthDriver(style.withAmounts(0, 0), voice);

    assertThat(scoop(driver)).isCloseTo(0, within(0.1));
    assertThat(range(driver.until(3), 1, sound -> sound.keyNear(64))).isLessThan(0.15);
  }

  @Test
  void vibratoMovesTheLevelAndTheColourToo() {
    SynthDriver straight =
        new SynthDriver(Style.NATURAL.withAmounts(0, 0)).sing("a", 100, 64).until(2);
    SynthDriver swinging =
        new SynthDriver(Style.NATURAL.withAmounts(0, 2)).sing("a", 100, 64).until(2);
    ToDoubleFunction<Signal> colour =
        sound -> sound.decibelsAt(Signal.hertz(sound.keyNear(64))) - sound.decibels();

    assertThat(range(swinging, 1, sound -> sound.keyNear(64))).isGreaterThan(0.7);
    assertThat(range(swinging, 1, Signal::decibels))
        .isGreaterThan(range(straight, 1, Signal::decibels) + 0.5);
    assertThat(range(swinging, 1, colour)).isGreaterThan(range(straight, 1, colour) + 0.5);
  }

  @Test
  void aNoteHeldForMinutesGoesOnChangingAndNeverRepeats() {
    SynthDriver driver =
        new SynthDriver(style.withAmounts(1, 0), voice).sing("a", 100, 57).until(150);
    double[] brightness =
        IntStream.range(0, 1200)
            .mapToObj(i -> driver.heard(30 + 0.1 * i, 30.05 + 0.1 * i))
            .mapToDouble(sound -> sound.decibelsAt(660) - sound.decibelsAt(220))
            .toArray();
    double mean = Arrays.stream(brightness).average().orElseThrow();
    Arrays.setAll(brightness, i -> brightness[i] - mean);
    double power = Arrays.stream(brightness).map(b -> b * b).average().orElseThrow();

    assertThat(Math.sqrt(power)).isGreaterThan(0.2);
    for (int lag = 15; lag < 400; lag++) {
      int apart = lag;
      double likeness =
          IntStream.range(0, 800).mapToDouble(i -> brightness[i] * brightness[i + apart]).sum()
              / 800;
      assertThat(likeness / power).isLessThan(0.7);
    }
  }

  @Test
  void aPlannedLastNoteHasItsVibratoFromTheStartAndALiveOneWaits() {
    SynthDriver planned = new SynthDriver(style, voice);
    planned.synthesizer.foresee(NotePlan.of(60, 900, NotePlan.REST, Phoneme.SILENCE, 0.8, false));
    SynthDriver live = new SynthDriver(style, voice);

    assertThat(earlySwing(planned)).isGreaterThan(earlySwing(live) + 0.3);
  }

  @Test
  void aBreathIsSoftAndEndsInSilenceInAnyVoice() {
    for (Voicebank each : List.of(voice, TestVoices.synthetic())) {
      SynthDriver driver = new SynthDriver(Style.NATURAL, each);
      driver.synthesizer.inhale(0, 14_400);
      assertThat(driver.until(0.4).synthesizer.isSilent()).isTrue();
      double vowel = driver.sing("a", 100, 57).until(0.8).heard(0.5, 0.8).decibels();
      assertThat(driver.heard(0.1, 0.25).decibels() - vowel).isBetween(-38.0, -20.0);
    }
  }

  @Test
  void aDamagedIndexOfVersion2IsRefusedOrSingsSafely() throws IOException {
    byte[] whole = Files.readAllBytes(file);
    Random random = new Random(7);
    int refused = 0;
    for (int trial = 0; trial < 120; trial++) {
      ByteBuffer copy = ByteBuffer.wrap(whole.clone()).order(ByteOrder.LITTLE_ENDIAN);
      assertThat(copy.getInt(8)).isEqualTo(2);
      copy.put(copy.getInt(20) / 2 + random.nextInt(copy.getInt(20) / 2), (byte) random.nextInt());
      CRC32C checksum = new CRC32C();
      checksum.update(copy.array(), 16, whole.length - 16);
      Path damaged =
          Files.write(
              folder.resolve("damaged" + trial),
              copy.putInt(12, (int) checksum.getValue()).array());
      try {
        SynthDriver driver = new SynthDriver(Style.NATURAL, Voicebank.open(damaged));
        assertThat(driver.sing("sa", 100, 57).until(0.5).heard(0, 0.5).peak()).isBetween(0.0, 1.0);
      } catch (SabiaException refusal) {
        refused++;
      }
      Files.delete(damaged);
    }
    assertThat(refused).isBetween(10, 110);
  }

  /** Semitones under a rising note, 50 ms into its vowel. */
  private static double scoop(SynthDriver driver) {
    int lead =
        driver.synthesizer.framesToVowel(
            0, SynthDriver.syllable("sa"), SynthDriver.syllable("sa"), 0.5f);
    double vowel = 0.4 + lead / 48_000.0;
    driver.sing("sa", 100, 60).until(0.4).sing("sa", 100, 64).until(0.8);
    return 64 - driver.heard(vowel + 0.03, vowel + 0.07).keyNear(63.2);
  }

  private static double earlySwing(SynthDriver driver) {
    driver.sing("a", 100, 60).until(0.5);
    DoubleSummaryStatistics keys =
        IntStream.range(0, 10)
            .mapToDouble(i -> driver.heard(0.18 + 0.02 * i, 0.21 + 0.02 * i).keyNear(60))
            .summaryStatistics();
    return keys.getMax() - keys.getMin();
  }

  /** Over the 0.4 s from a time. */
  private static double range(SynthDriver driver, double from, ToDoubleFunction<Signal> measure) {
    DoubleSummaryStatistics values =
        IntStream.range(0, 20)
            .mapToObj(i -> driver.heard(from + 0.02 * i, from + 0.02 * i + 0.04))
            .mapToDouble(measure)
            .summaryStatistics();
    return values.getMax() - values.getMin();
  }
}
