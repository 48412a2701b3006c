package sabia.voice.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sabia.SabiaException;
import sabia.files.Folders;
import sabia.phonetics.Phoneme;
import sabia.style.NoteContext;
import sabia.style.NotePath;
import sabia.style.NotePlan;
import sabia.style.StyleAspect;
import sabia.style.StyleModel;
import sabia.voice.source.SungCorpus;

class LearnedStylesTest {
  @TempDir static Path shared;
  private static List<String> report;
  private static StyleModel model;

  @TempDir Path folder;

  @BeforeAll
  static void learn() throws IOException {
    LearnedStyles styles = styles(shared);
    report = styles.add(SungCorpus.write(shared.resolve("corpus"), 6), "Lia", null, step -> {});
    model = styles.open("lia").model();
  }

  @Test
  void everyNoteOfEverySongIsFound() {
    assertThat(report).containsExactly("The style Lia was learned from 240 notes, in 6 songs.");
    assertThat(styles(shared).names()).startsWith("plain", "natural").endsWith("Lia");
  }

  @ParameterizedTest
  @ValueSource(ints = {30, 60, 90})
  void aRisingNoteIsScoopedAndAFallingOneIsNotInAnyKey(int key) {
    for (long plan : new long[] {NotePlan.NONE, plan(key, 300, key)}) {
      float[] rising = predict(StyleAspect.PITCH, Phoneme.A, key - 4, key, plan);
      float[] falling = predict(StyleAspect.PITCH, Phoneme.A, key + 4, key, plan);

      assertThat((double) NotePath.PITCH.attack(rising, 50))
          .isCloseTo(-100 * SungCorpus.SCOOP_SEMITONES, within(25.0));
      assertThat(NotePath.PITCH.attack(rising, 200)).isCloseTo(0, within(15f));
      assertThat(NotePath.PITCH.attack(falling, 50)).isCloseTo(0, within(15f));
    }
  }

  @Test
  void eachVowelHasItsLevelAndTheConsonantItsLength() {
    long plan = plan(60, 300, 60);
    float a = predict(StyleAspect.LEVEL, Phoneme.A, 60, 60, plan)[2];
    float i = predict(StyleAspect.LEVEL, Phoneme.I, 60, 60, plan)[2];

    assertThat((double) (a - i)).isCloseTo(SungCorpus.SOFTER_DECIBELS, within(1.0));
    assertThat((double) predict(StyleAspect.CONSONANT, Phoneme.A, 60, 60, plan)[0])
        .isCloseTo(1000 * SungCorpus.HISS_SECONDS, within(2.0));
  }

  @Test
  void vibratoIsMeasuredAndBelongsToLongNotes() {
    long last = plan(60, 900, NotePlan.REST);
    float[] vibrato = predict(StyleAspect.VIBRATO, Phoneme.A, 62, 60, last);

    assertThat((double) vibrato[1]).isCloseTo(SungCorpus.VIBRATO_HERTZ, within(0.3));
    assertThat((double) vibrato[2]).isCloseTo(100 * SungCorpus.VIBRATO_SEMITONES, within(8.0));
    assertThat(predict(StyleAspect.VIBRATO_SHARE, Phoneme.A, 62, 60, last)[0]).isGreaterThan(0.4f);
    assertThat(predict(StyleAspect.VIBRATO_SHARE, Phoneme.A, 62, 60, plan(60, 300, 60))[0])
        .isLessThan(0.1f);
  }

  @Test
  void aSmallCorpusIsRefusedByItsFilesAndLeavesNothing() throws IOException {
    Path corpus = SungCorpus.write(folder.resolve("corpus"), 2);

    assertThatThrownBy(() -> styles(folder).add(corpus, "x", null, step -> {}))
        .hasMessageContainingAll("150", "only 80", "song0.ust, song1.ust");
    assertThat(folder.resolve("home")).doesNotExist();
  }

  @Test
  void scoresOfOtherSongsAreRefusedByNameAndLeaveNothing() throws IOException {
    Path corpus = SungCorpus.write(folder.resolve("corpus"), 3);
    swap(corpus.resolve("song0.ust"), corpus.resolve("song2.ust"));

    assertThatThrownBy(() -> styles(folder).add(corpus, "x", null, step -> {}))
        .hasMessageContainingAll("do not match", "song0.ust, song2.ust");
    assertThat(folder.resolve("home")).doesNotExist();
  }

  @Test
  void oneWrongScoreIsNamedAndTheRestAreUsedUntilTheStyleIsRemoved() throws IOException {
    Path corpus = SungCorpus.write(folder.resolve("corpus"), 5);
    Files.copy(
        corpus.resolve("song0.ust"),
        corpus.resolve("song3.ust"),
        StandardCopyOption.REPLACE_EXISTING);
    LearnedStyles styles = styles(folder);

    assertThat(styles.add(corpus, "x", null, step -> {}))
        .anyMatch(line -> line.contains("160 notes, in 4 songs"))
        .anyMatch(line -> line.startsWith("song3.ust does not match"));
    Path file = folder.resolve("home/styles/x.style");
    Files.writeString(file, Files.readString(file).replace("\n", "\r"), StandardCharsets.UTF_16);
    assertThat(styles.open("x").model().credit()).isEqualTo("Learned from corpus");
    styles.remove("X");
    assertThatThrownBy(() -> styles.open("x")).hasMessageContaining("natural");
  }

  @ParameterizedTest
  @ValueSource(strings = {"../x", "Natural", "LIA", ""})
  void anUnsafeOrTakenNameIsRefused(String name) {
    assertThatThrownBy(() -> styles(shared).add(shared.resolve("corpus"), name, null, step -> {}))
        .isInstanceOf(SabiaException.class)
        .hasMessageContaining("choose another");
  }

  private static LearnedStyles styles(Path root) {
    return new LearnedStyles(new Folders(root.resolve("home"), root.resolve("cache")));
  }

  private static long plan(int key, int millis, int nextKey) {
    boolean last = nextKey == NotePlan.REST;
    return NotePlan.of(
        key, millis, nextKey, last ? Phoneme.SILENCE : Phoneme.S, last ? 0.8 : 0.4, false);
  }

  private static float[] predict(
      StyleAspect aspect, Phoneme vowel, int before, int key, long plan) {
    NoteContext context = new NoteContext();
    context.next(vowel, Phoneme.S, before, true, 1, NotePlan.NONE);
    context.next(vowel, Phoneme.S, key, false, 0.4f, plan);
    float[] values = new float[aspect.values];
    model.predict(aspect, context, values);
    return values;
  }

  private static void swap(Path a, Path b) throws IOException {
    byte[] first = Files.readAllBytes(a);
    Files.write(a, Files.readAllBytes(b));
    Files.write(b, first);
  }
}
