package sabia.voice.record;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sabia.SabiaException;
import sabia.audiofile.MonoSound;
import sabia.files.Folders;

class VoiceRecordingsTest {
  private static final int RATE = 16_000;
  private static final RecordingPlan PLAN =
      new RecordingPlan(
          "Lia = Maria",
          "Concordo.",
          "2026-12-21",
          "pt-BR",
          List.of(new Prompt("canção boa", 4, 57)));

  /** As the first release with guided recording wrote it. */
  private static final String FORMAT_1 =
      """
      format=1
      language=pt-BR
      singer=Lia = Maria
      consent=Concordo.
      date=2026-12-21
      credit=Lia = Maria
      licence=2026-12-21: Concordo.
      prompt=57 4 canção boa
      """;

  @TempDir Path home;

  @Test
  void aDoubtfulTakeReplacesAGoodOneOnlyWhenItIsKept() throws IOException {
    VoiceRecording recording = recordings().start("Lia", PLAN);
    recording.keep(0, slide(57, 57, 0));
    recording.setAside(0, slide(60, 60, 0));
    VoiceRecording resumed = recordings().find("lia").orElseThrow();

    assertThat(resumed.plan()).isEqualTo(PLAN);
    assertThat(resumed.take(0).orElseThrow()).hasBinaryContent(slide(57, 57, 0).toWav());
    assertThat(resumed.folder().resolve("001.txt")).hasContent("canção boa");

    resumed.keepDoubtful(0);
    assertThat(resumed.take(0).orElseThrow()).hasBinaryContent(slide(60, 60, 0).toWav());
    assertThat(resumed.doubtfulTake(0)).isEmpty();
    assertThat(recordings().remove("Lia")).isTrue();
    assertThat(home.resolve("recordings")).isEmptyDirectory();
  }

  @Test
  void badNamesAndNoConsentAreRefused() {
    recordings().start("Lia", PLAN);

    assertThatThrownBy(() -> recordings().start("LIA", PLAN)).hasMessageContaining("already");
    assertThatThrownBy(() -> recordings().start("../x", PLAN)).hasMessageContaining("letters");
    assertThatThrownBy(() -> new RecordingPlan("Lia", " ", "2026-12-21", "en", PLAN.prompts()))
        .hasMessageContaining("consent");
    assertThatThrownBy(
            () -> new RecordingPlan("a\nformat=2", "Yes", "2026-12-21", "en", PLAN.prompts()))
        .hasMessageContaining("singer's name");
  }

  @Test
  void theFirstFormatOpensHoweverItWasSavedAndALaterOneIsNamed() throws IOException {
    Path file = Files.createDirectories(home.resolve("recordings/Lia")).resolve("about.ini");
    Files.write(file, FORMAT_1.replace("\n", "\r\n").getBytes("UTF-16"));
    assertThat(recordings().find("Lia").orElseThrow().plan()).isEqualTo(PLAN);

    Files.writeString(file, FORMAT_1.replace("format=1", "format=2"));
    assertThatThrownBy(() -> recordings().find("Lia")).hasMessageContaining("newer");
  }

  @Test
  void aScrambledPlanOpensOrIsRefusedInASentence() {
    Random random = new Random(4);
    int refused = 0;
    for (int trial = 0; trial < 500; trial++) {
      char[] text = FORMAT_1.toCharArray();
      text[random.nextInt(text.length)] = "=\n 9x\u2028".charAt(random.nextInt(6));
      try {
        assertThat(RecordingPlan.parse("about.ini", new String(text)).prompts()).hasSize(1);
      } catch (SabiaException e) {
        refused++;
      }
    }
    assertThat(refused).isBetween(100, 450);
  }

  @Test
  void aSlideGivesTwoKeysInsideItAndSilenceNone() {
    SingingRange range = SingingRange.of(slide(45, 65, 0.0005));

    assertThat(range).isEqualTo(new SingingRange(46, 64, 51, 58));
    assertThatThrownBy(() -> SingingRange.of(new MonoSound(new float[RATE], RATE)))
        .hasMessageContaining("No singing");
    assertThat(new TakeMeasures(new MonoSound(new float[0], RATE)).isSilent()).isTrue();
  }

  @Test
  void noiseIsMeasuredInThePauses() {
    double quiet = new TakeMeasures(slide(60, 60, 0.001)).decibelsOverNoise();

    assertThat(new TakeMeasures(slide(60, 60, 0.01)).decibelsOverNoise())
        .isCloseTo(quiet - 20, within(1.0))
        .isCloseTo(24, within(2.0));
  }

  private VoiceRecordings recordings() {
    return new VoiceRecordings(new Folders(home, home));
  }

  /** Two seconds of a buzz, between pauses. */
  private static MonoSound slide(double fromKey, double toKey, double noise) {
    float[] samples = new float[3 * RATE];
    Random random = new Random(1);
    double phase = 0;
    for (int i = 0; i < samples.length; i++) {
      double part = (i - RATE / 2.0) / (2 * RATE);
      phase +=
          2 * Math.PI * 440 * Math.pow(2, (fromKey + part * (toKey - fromKey) - 69) / 12) / RATE;
      double buzz = part < 0 || part > 1 ? 0 : 0.2 * Math.sin(phase) + 0.1 * Math.sin(2 * phase);
      samples[i] = (float) (buzz + noise * random.nextGaussian());
    }
    return new MonoSound(samples, RATE);
  }
}
