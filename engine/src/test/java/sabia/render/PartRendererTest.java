package sabia.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sabia.SabiaException;
import sabia.perform.PlayingScript;
import sabia.perform.TestSongs;
import sabia.perform.control.PlayingRules;
import sabia.style.Style;
import sabia.voice.TestVoices;

class PartRendererTest {
  private static final int SAMPLES_PER_MILLI = 2 * 48;

  /** A vowel takes about this long to grow as loud as {@link #vowelMillis} asks. */
  private static final int RISE_MILLIS = 35;

  private static final PlayingRules PLAIN =
      PlayingRules.DEFAULT.toBuilder().style(Style.PLAIN).build();

  @TempDir Path folder;
  private List<String> warnings;

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void theSameInputGivesTheSameFileWhateverItsDrumsAndPrograms(boolean live) throws Exception {
    int[] first = render("mas te", "200ms +60 300ms +64 -60 300ms -64", live, PlayingRules.DEFAULT);
    int[] second =
        render(
            "mas te",
            "200ms +60 100ms pc1 ch10 +36 200ms ch1 +64 -60 300ms -64",
            live,
            PlayingRules.DEFAULT);

    assertThat(vowelMillis(first)).isNotEmpty();
    assertThat(Arrays.mismatch(first, second)).isEqualTo(-1);
    assertThat(warnings).isEmpty();
  }

  @Test
  void withTheScoreVowelsLandOnTheBeat() throws Exception {
    List<Integer> vowels =
        vowelMillis(render("sa tas ta sa", "500ms" + " +57 400ms -57".repeat(4), false, PLAIN));

    assertThat(vowels).hasSize(4);
    for (int i = 0; i < 4; i++) {
      assertThat(vowels.get(i)).isCloseTo(500 + 400 * i, within(RISE_MILLIS));
    }
  }

  @Test
  void liveNothingSoundsBeforeTheKey() throws Exception {
    int[] samples = render("sa", "500ms +57 400ms -57", true, PLAIN);

    assertThat(Arrays.copyOf(samples, 500 * SAMPLES_PER_MILLI)).containsOnly(0);
    assertThat(vowelMillis(samples))
        .singleElement()
        .matches(millis -> millis > 520 && millis < 660);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void tenNotesASecondBuildUpNoLag(boolean live) throws Exception {
    List<Integer> vowels =
        vowelMillis(render("sa ta", "500ms" + " +57 100ms -57".repeat(40), live, PLAIN));

    // The first notes are left out: live, it takes three to tell a run.
    List<Integer> settled =
        vowels.stream().filter(millis -> millis > 970 + (live ? 30 : 0)).toList();
    assertThat(settled).hasSize(35);
    IntSummaryStatistics lag =
        IntStream.range(0, 35).map(i -> settled.get(i) - 1000 - 100 * i).summaryStatistics();
    assertThat(lag.getMax() - lag.getMin()).isLessThan(25);
    assertThat(lag.getMax()).isLessThan(live ? 100 : RISE_MILLIS);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aFileThatEndsWithKeyAndPedalDownStillDiesAway(boolean live) throws Exception {
    int[] samples = render("ma", "cc64=127 +57 1000ms", live, PLAIN);

    assertThat(samples.length / SAMPLES_PER_MILLI).isBetween(1000, 1500);
    assertThat(samples[samples.length - 1]).isCloseTo(0, within(2));
  }

  @Test
  void notesTooShortForTheirConsonantsAreReported() throws Exception {
    render("mas stla", "500ms +57 80ms -57 +59 300ms", false, PLAIN);

    assertThat(warnings)
        .singleElement()
        .asString()
        .contains("squeezed", "0.6 s", "\"stla\" in line 1");
  }

  @Test
  void noNotesOrNoPlaceToWriteGetsASentence() throws Exception {
    assertThatThrownBy(() -> render("ma", "ch10 +36 100ms", true, PLAIN))
        .isInstanceOf(SabiaException.class)
        .hasMessageContaining("no notes");
    Files.createDirectory(folder.resolve("out.wav"));
    assertThatThrownBy(() -> render("ma", "+60 100ms", true, PLAIN))
        .isInstanceOf(SabiaException.class)
        .hasMessageContainingAll("Cannot write", "out.wav");
  }

  private int[] render(String lyric, String script, boolean live, PlayingRules rules)
      throws Exception {
    Path wav = folder.resolve("out.wav");
    warnings =
        PartRenderer.render(
            TestSongs.song("Song", lyric),
            PlayingScript.of(script),
            TestVoices.synthetic(),
            new PartRenderer.Options(live, rules),
            wav);
    return Wavs.samples(wav);
  }

  /** When the energy below about 1 kHz rises: vowels have it, and s and t have not. */
  private static List<Integer> vowelMillis(int[] samples) {
    double[] levels = new double[samples.length / SAMPLES_PER_MILLI];
    double low = 0;
    double lower = 0;
    for (int i = 0; i < levels.length * SAMPLES_PER_MILLI; i += 2) {
      low += 0.13 * (samples[i] - low);
      lower += 0.13 * (low - lower);
      int millis = i / SAMPLES_PER_MILLI;
      for (int near = Math.max(0, millis - 2); near < Math.min(levels.length, millis + 3); near++) {
        levels[near] += lower * lower;
      }
    }
    double loudest = Arrays.stream(levels).max().orElseThrow();
    List<Integer> onsets = new ArrayList<>();
    boolean inVowel = false;
    for (int millis = 0; millis < levels.length; millis++) {
      boolean loud = levels[millis] > loudest * (inVowel ? 0.04 : 0.1);
      if (loud && !inVowel) {
        onsets.add(millis);
      }
      inVowel = loud;
    }
    return onsets;
  }
}
