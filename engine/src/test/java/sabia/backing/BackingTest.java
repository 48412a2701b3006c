package sabia.backing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static sabia.backing.TestSounds.levelOfKey;
import static sabia.backing.TestSounds.sine;
import static sabia.backing.TestSounds.wav;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sabia.SabiaException;
import sabia.audiofile.SoundFileStream;
import sabia.audiofile.StereoStream;
import sabia.files.Folders;
import sabia.perform.PlayingScript;

class BackingTest {
  private static final int SECOND = 48_000;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "8000,8,1,30",
    "22050,16,1,75",
    "44100,16,2,75",
    "44100,24,2,80",
    "48000,-32,2,80",
    "88200,32,1,80",
    "96000,-64,2,80",
    "192000,24,2,80"
  })
  void aRecordingOfAnyRateAndDepthKeepsItsWaveAndTimeAtOneLoudness(
      int rate, int bits, int channels, int decibels) throws IOException {
    Path file = wav(folder.resolve("in.wav"), rate, bits, channels, 3, sine(1000, 0.3));
    float[][] sound = sound(BackingRecipe.ofRecording(file));
    double amplitude = 0.05 / Math.sqrt(channels == 1 ? 0.5 : 0.3125);
    double measured =
        IntStream.range(0, SECOND)
            .mapToDouble(i -> 2 * sound[0][SECOND + i] * sine(1000, 1).applyAsDouble(i / 48e3))
            .average()
            .orElseThrow();
    DoubleUnaryOperator ideal = sine(1000, measured);

    assertThat(sound[0]).hasSize(3 * SECOND);
    assertThat(measured).isCloseTo(amplitude, within(0.002));
    assertThat(
            IntStream.range(1000, 3 * SECOND - 1000)
                .mapToDouble(i -> Math.abs(sound[0][i] - ideal.applyAsDouble(i / 48e3)))
                .max()
                .orElseThrow())
        .isLessThan(measured * Math.pow(10, -decibels / 20.0));
    assertThat(sound[1][SECOND + 12] * channels).isCloseTo(sound[0][SECOND + 12], within(1e-4f));
  }

  @Test
  void whatIsAboveTheNewRatesRangeIsNotFoldedDown() throws IOException {
    DoubleUnaryOperator both =
        t -> sine(440, 0.3).applyAsDouble(t) + sine(48_000 - 880, 0.3).applyAsDouble(t);
    float[] sound =
        sound(BackingRecipe.ofRecording(wav(folder.resolve("in.wav"), 96_000, 24, 1, 1, both)))[0];

    assertThat(levelOfKey(sound, 81, 0.1, 0.9)).isLessThan(1e-4 * levelOfKey(sound, 69, 0.1, 0.9));
  }

  @Test
  void aRecordingWithAnyHeaderIsPlayedOrRefusedInASentence() throws IOException {
    byte[] good =
        Files.readAllBytes(
            wav(folder.resolve("in.wav"), 44_100, -32, 2, 0.02, t -> t == 0 ? Double.NaN : t));
    Random random = new Random(23);
    int refused = 0;
    for (int i = 0; i < 400; i++) {
      byte[] bad = Arrays.copyOf(good, i % 8 == 0 ? random.nextInt(60) + 1 : good.length);
      bad[random.nextInt(Math.min(44, bad.length))] =
          (byte) (i % 3 == 0 ? i % 2 - 1 : random.nextInt());
      try (StereoStream stream = new SoundFileStream(Files.write(folder.resolve("bad.wav"), bad))) {
        float[] left = new float[BackingCacheFormat.FRAMES];
        stream.read(left, new float[left.length]);
        assertThat(left).doesNotContain(Float.NaN);
      } catch (SabiaException e) {
        assertThat(e).hasMessageContaining("bad.wav");
        refused++;
      }
    }
    assertThat(refused).isBetween(100, 390);
  }

  @Test
  void notesSoundOnTimeAndInTheTransposedKey() {
    float[] sound =
        sound(
            BackingRecipe.ofScore(
                PlayingScript.of("pc74 1000ms +69 500ms -69"), 14, TestSounds.soundfont()))[0];
    int first =
        IntStream.range(0, sound.length)
            .filter(i -> Math.abs(sound[i]) > 1e-4)
            .findFirst()
            .orElseThrow();

    assertThat(first).isBetween(SECOND, SECOND + 600);
    assertThat(levelOfKey(sound, 71, 1.1, 1.5))
        .isGreaterThan(0.02)
        .isGreaterThan(20 * levelOfKey(sound, 69, 1.1, 1.5));
    assertThat(sound[sound.length - 1]).isCloseTo(0, within(1e-5f));
  }

  @Test
  void drumsAreNotTransposedAndTheSameNotesGiveTheSameSound() {
    var drums = PlayingScript.of("ch10 +38 200ms -38");
    float[] plain = sound(BackingRecipe.ofScore(drums, 0, TestSounds.soundfont()))[0];

    assertThat(levelOfKey(plain, 55, 0, 0.1)).isPositive();
    assertThat(
            Arrays.mismatch(
                plain, sound(BackingRecipe.ofScore(drums, 3, TestSounds.soundfont()))[0]))
        .isEqualTo(-1);
  }

  @Test
  void aMissingOrBadSoundfontGetsASentence() throws IOException {
    var note = PlayingScript.of("+60 100ms");
    Path text = Files.writeString(folder.resolve("notes.sf2"), "this is not a soundfont");
    Path cut =
        Files.write(
            folder.resolve("cut.sf2"),
            Arrays.copyOf(Files.readAllBytes(TestSounds.soundfont()), 100_000));

    assertThatThrownBy(() -> sound(BackingRecipe.ofScore(note, 0, null)))
        .hasMessageContaining("timgm6mb-soundfont");
    assertThatThrownBy(() -> sound(BackingRecipe.ofScore(note, 0, text)))
        .hasMessageContaining("notes.sf2 is not a soundfont");
    assertThatThrownBy(() -> sound(BackingRecipe.ofScore(note, 0, cut)))
        .hasMessageContaining("cut.sf2 is damaged");
  }

  @Test
  void aReelHasItsStartAndWhatItIsWoundToAndNeverWaitsOrAllocates() throws IOException {
    BackingRecipe recipe =
        BackingRecipe.ofRecording(wav(folder.resolve("in.wav"), SECOND, 8, 1, 40, t -> 0.5));
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    float[] left = new float[5000];
    try (BackingStream stream = cache(1 << 30).obtain(recipe)) {
      stream.read(30 * SECOND, left, left, left.length);
      assertThat(left).containsOnly(0);
      stream.windTo(30 * SECOND);
      for (long frame : new long[] {0, 3 * SECOND, 30 * SECOND, 39 * SECOND}) {
        stream.read(frame, left, left, left.length);
        assertThat(left).doesNotContain(0);
      }
      assertThat(
              LongStream.range(0, 4)
                  .map(
                      run -> {
                        long before = threads.getCurrentThreadAllocatedBytes();
                        stream.read(40 * SECOND - 100, left, left, left.length);
                        return threads.getCurrentThreadAllocatedBytes() - before;
                      }))
          .contains(0L);
      assertThat(Arrays.copyOfRange(left, 100, left.length)).containsOnly(0);
    }
  }

  @Test
  void theCacheKeepsToItsLimitAndMakesADamagedBackingAgain() throws IOException {
    BackingCache cache = cache(500_000);
    BackingRecipe[] recipes = new BackingRecipe[3];
    for (int i = 0; i < recipes.length; i++) {
      recipes[i] =
          BackingRecipe.ofRecording(
              wav(folder.resolve(i + ".wav"), SECOND, 16, 1, 1, sine(440, 0.1)));
      cache.obtain(recipes[i]).close();
      cache
          .folder()
          .resolve(recipes[i].name() + ".backing")
          .toFile()
          .setLastModified(10_000L * (i + 1));
    }
    assertThat(Arrays.stream(recipes).map(cache::has)).containsExactly(false, true, true);

    Files.write(cache.folder().resolve(recipes[2].name() + ".backing"), new byte[5000]);
    try (BackingStream stream = cache.obtain(recipes[2])) {
      assertThat(stream.frames()).isEqualTo(SECOND);
    }
  }

  @Test
  void whereTheCacheCannotBeWrittenATemporaryOneIsUsedAndRemoved() throws IOException {
    BackingRecipe recipe =
        BackingRecipe.ofRecording(wav(folder.resolve("in.wav"), SECOND, 16, 1, 1, sine(440, 0.1)));
    BackingCache cache = BackingCache.of(new Folders(folder, folder.resolve("in.wav")));
    cache.obtain(recipe).close();
    assertThat(cache.has(recipe)).isTrue();
    cache.close();

    assertThat(cache.folder()).doesNotExist();
  }

  private BackingCache cache(long limitBytes) {
    return new BackingCache(folder.resolve("cache"), limitBytes);
  }

  private float[][] sound(BackingRecipe recipe) {
    try (BackingStream stream = cache(1 << 30).obtain(recipe)) {
      float[][] sound = new float[2][(int) stream.frames()];
      stream.selfWinding().read(0, sound[0], sound[1], sound[0].length);
      return sound;
    }
  }
}
