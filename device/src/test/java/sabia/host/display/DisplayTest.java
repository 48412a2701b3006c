package sabia.host.display;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static sabia.Eventually.eventually;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import sabia.host.display.DisplayChoice.Chip;
import sabia.perform.position.Position;
import sabia.phonetics.Phoneme;
import sabia.phonetics.Syllable;
import sabia.song.LyricLine;
import sabia.song.Song;
import sabia.song.Step;

/** Pi4J's native code runs only on ARM, where systemd/qemu/test-display.sh tests it. */
class DisplayTest {
  private static final String ADDRESS = "http://192.168.100.200:8080";
  private static final Song SONG =
      song(
          "Canção do Exílio",
          "Mi.nha ter.ra tem pal.mei.ras on.de can.ta o sa.bi.á",
          "Não per.mi.ta Deus",
          "À noi.te, ÉÇÕ");

  private final PixelFont font = new PixelFont(new UnifontFile(Path.of("no-such-font")));
  private final DisplayLayout layout = new DisplayLayout(font);
  private final List<String> said = new CopyOnWriteArrayList<>();
  private volatile int step;

  @ParameterizedTest
  @EnumSource(names = {"SSD1306", "SH1106"})
  void bothChipsShowThesePictures(Chip chip) throws IOException {
    OledGlass glass = new OledGlass(chip);
    OledController oled = new OledController(glass, choice(chip, false));
    StringBuilder pictures = new StringBuilder();
    for (DisplayFrame frame :
        List.of(
            frame(SONG, 3),
            frame(SONG, 15),
            layout.draw(at(SONG, 17), List.of("The keyboard has gone."), ADDRESS, 0),
            frame(SONG, SONG.steps().size()),
            layout.draw(at(null, 0), List.of(), "", 0))) {
      oled.show(frame);
      pictures.append(glass.picture()).append("=".repeat(128)).append("+\n");
    }
    Files.writeString(Path.of("target/pictures.txt"), pictures);
    try (InputStream wanted = DisplayTest.class.getResourceAsStream("pictures.txt")) {
      assertThat(pictures).hasToString(new String(wanted.readAllBytes(), UTF_8));
    }
  }

  @Test
  void aFlippedDisplayShowsTheSameUpsideDown() {
    OledGlass upright = shown(frame(SONG, 3));
    OledGlass flipped = new OledGlass(Chip.SH1106);
    new OledController(flipped, choice(Chip.SH1106, true)).show(frame(SONG, 3));
    for (int i = 0; i < 128 * 64; i++) {
      assertThat(flipped.pixel(127 - i % 128, 63 - i / 128))
          .isEqualTo(upright.pixel(i % 128, i / 128));
    }
  }

  @Test
  void theNextSyllableCostsAFractionOfAFrame() {
    OledGlass glass = new OledGlass(Chip.SSD1306);
    OledController oled = new OledController(glass, choice(Chip.SSD1306, false));
    oled.show(frame(SONG, 0));
    glass.bytes = 0;
    oled.show(frame(SONG, 1));
    assertThat(glass.bytes).isBetween(1, 128);
  }

  @Test
  void aLongFaultIsShownRowByRowAndTheAddressStillHasItsTurn() {
    List<String> faults = List.of("The sound device did not open: plug a sound card in.");
    List<String> turns =
        LongStream.range(0, 8)
            .mapToObj(turn -> shown(layout.draw(at(SONG, 0), faults, ADDRESS, turn)).picture())
            .distinct()
            .toList();
    assertThat(turns).hasSize(4).endsWith(shown(frame(SONG, 0)).picture());
  }

  @Property(seed = "1", tries = 60)
  void whateverTheWordsOneSyllableIsMarkedAndNoRowIsTooWide(
      @ForAll @StringLength(max = 60) String text, @ForAll @IntRange(max = 299) int next) {
    Song song = song(text, ("la." + text.replaceAll("[. ]", "") + " lo ").repeat(100).strip());
    List<LyricRows.Row> rows = LyricRows.around(song, next, font);
    assertThat(rows).filteredOn(row -> row.markWidth() > 0).hasSize(1);
    assertThat(rows).allMatch(row -> row.markLeft() + row.markWidth() < DisplayFrame.WIDTH);
    assertThat(shown(frame(song, next)).picture()).contains("█");
  }

  @Test
  void otherScriptsComeFromUnifontOrElseAreBoxes(@TempDir Path folder) throws IOException {
    StringBuilder lines = new StringBuilder();
    for (int code = 0x3041; code < 0x3060; code++) {
      lines.append("%04X:%s\n".formatted(code, "0000".repeat(15) + "%04X".formatted(code)));
    }
    UnifontFile unifont = new UnifontFile(Files.writeString(folder.resolve("font.hex"), lines));
    for (int code = 0x3041; code < 0x3060; code++) {
      PixelText glyph = new PixelFont(unifont).write(Character.toString(code), 100);
      assertThat(glyph.columns().stream().reduce(0, (row, column) -> row << 1 | column >> 15))
          .isEqualTo(code);
    }
    assertThat(new PixelFont(unifont).write("ん", 100)).isEqualTo(font.write("□", 100));
    assertThat(font.write("あ", 100)).isEqualTo(font.write("□", 100));
  }

  @Test
  void aDisplayThatComesLateOrIsPulledIsToldOnceAndFollowsTheSong() {
    OledGlass glass = new OledGlass(Chip.SSD1306);
    glass.unplugged = true;
    StatusDisplay display = start(Chip.SSD1306, () -> glass);
    eventually(() -> assertThat(said).containsExactly("No display answers."));
    glass.unplugged = false;
    eventually(() -> assertThat(glass.picture()).isEqualTo(shown(frame(SONG, 0)).picture()));
    glass.unplugged = true;
    glass.losePower();
    step = 5;
    eventually(() -> assertThat(said).hasSize(3));
    glass.unplugged = false;
    eventually(() -> assertThat(glass.picture()).isEqualTo(shown(frame(SONG, 5)).picture()));
    display.close();
    eventually(() -> assertThat(glass.picture()).doesNotContain("█"));
    assertThat(said).hasSize(4).endsWith("The display is on.");
  }

  @Test
  void aBusThatHangsHoldsUpNeitherTheStartNorTheEnd() {
    Semaphore hung = new Semaphore(0);
    StatusDisplay display =
        start(
            Chip.SSD1306,
            () ->
                new I2cLink() {
                  @Override
                  public void write(byte[] bytes) {
                    hung.acquireUninterruptibly();
                  }

                  @Override
                  public void close() {}
                });
    eventually(() -> assertThat(hung.hasQueuedThreads()).isTrue());
    display.close();
    assertThat(hung.hasQueuedThreads()).isTrue();
    hung.release(1000);
  }

  private StatusDisplay start(Chip chip, Supplier<I2cLink> bus) {
    return new StatusDisplay(
        choice(chip, false),
        bus,
        new StatusDisplay.Sources(() -> at(SONG, step), List::of, () -> ADDRESS),
        said::add);
  }

  private DisplayFrame frame(Song song, int next) {
    return layout.draw(at(song, next), List.of(), ADDRESS, 0);
  }

  private static OledGlass shown(DisplayFrame frame) {
    OledGlass glass = new OledGlass(Chip.SSD1306);
    new OledController(glass, choice(Chip.SSD1306, false)).show(frame);
    return glass;
  }

  private static DisplayChoice choice(Chip chip, boolean flipped) {
    return new DisplayChoice(chip, 1, 0x3C, flipped);
  }

  private static Position at(Song song, int next) {
    return new Position(0, 0, song, next, 0, false, 0, "alto");
  }

  /** Full stops part the syllables. */
  private static Song song(String title, String... lyric) {
    List<Step> steps = new ArrayList<>();
    List<LyricLine> lines = new ArrayList<>();
    for (String line : lyric) {
      int first = steps.size();
      for (String word : line.split(" ", -1)) {
        String[] syllables = word.split("\\.", -1);
        for (int i = 0; i < syllables.length; i++) {
          steps.add(new Step(syllables[i], Syllable.around(List.of(Phoneme.A), 0), i == 0, false));
        }
      }
      lines.add(new LyricLine(first, steps.size(), 0, false));
    }
    return new Song(title, "pt-BR", null, 0, steps, lines, List.of(), List.of());
  }
}
