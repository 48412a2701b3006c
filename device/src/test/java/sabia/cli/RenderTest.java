package sabia.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static sabia.TestScores.midi;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sabia.Shell;
import sabia.StereoSignal;
import sabia.files.Folders;
import sabia.library.SongChange;
import sabia.library.SongLibrary;
import sabia.song.SongChoices;

/** In a command, {@code ~} stands for the test's folder. */
@Timeout(600)
class RenderTest {
  @TempDir Path folder;

  private Folders folders;
  private StringWriter out;
  private StringWriter err;

  @BeforeEach
  void writeFiles() throws Exception {
    Shell.needs("usr/share/sounds/sf2/TimGM6mb.sf2");
    folders = Folders.of(TestPlaces.environment(folder.resolve("home")));
    Files.writeString(folder.resolve("lyric.txt"), "lá lá");
    midi(folder.resolve("band.mid"), "Chords 63 66", "Melody 60 62");
    midi(folder.resolve("high.mid"), "Voice 79=lá 77=lá", "Flute 63 66");
    midi(
        folder.resolve("choir.mid"),
        "Soprano 71=lá 71=lá",
        "Alto 63=lá 63=lá",
        "Bass/1 48=lá 48=lá",
        "Flute 80 80");
  }

  @Test
  void theMelodyTrackIsFoundOrNamedAndTheOthersAreTheBacking() throws Exception {
    String command = "~/lyric.txt --midi ~/band.mid";

    assertThat(render(command).keysAt(2, 61, 62, 66)).containsExactly(62, 66);
    assertThat(render(command + " --backing-level 0").keysAt(2, 62, 66)).containsExactly(62);
    assertThat(render(command + " --backing-level 0 --track chords").keysAt(2, 62, 66))
        .containsExactly(66);
    assertThat(render(command + " --backing-level 0 --live").keysAt(2, 62, 66))
        .containsExactly(62, 66);
    assertThat(render(command + " --transpose 2").keysAt(2, 62, 64, 66, 68))
        .containsExactly(64, 68);
    assertThat(err).hasToString("");
  }

  @Test
  void aLibrarySongIsRenderedByIdOrTitleInItsOwnKeyAndTempo() throws Exception {
    SongLibrary library = new SongLibrary(folders);
    String id =
        library.add(midi(folder.resolve("Duo.mid"), "Voice 60=lá 62=lá", "Flute 67 69"), null).id();
    SongChoices slow = new SongChoices(2, null, null, 50, null);
    library.edit(library.revision(id), new SongChange(null, null, null, slow));

    StereoSignal byTitle = render("duo");
    assertThat(byTitle.keysAt(3, 60, 62, 64, 67, 69, 71)).containsExactly(62, 69);
    assertThat(byTitle.keysAt(5, 60, 62, 64, 67, 69, 71)).containsExactly(64, 71);

    assertThat(run("render --plain -o ~/band.wav ~/high.mid --backing-level 0")).isZero();
    assertThat(run("songs backing duo ~/band.wav")).isZero();
    assertThat(render(id).keysAt(5, 64, 71, 77, 79)).containsExactly(64, 77);
    assertThat(run("render -o ~/o.wav nada")).isOne();
    assertThat(err.toString()).contains("nada does not exist, as a file or as a song");
  }

  @Test
  void autoTranspositionKeepsTheKeyOnlyOverABacking() throws Exception {
    assertThat(render("~/high.mid --transpose auto").keysAt(1, 63, 67, 77)).containsExactly(63, 67);
    assertThat(render("~/high.mid --transpose auto --backing-level 0").keysAt(1, 63, 67, 77))
        .containsExactly(77);
  }

  @Test
  void aChoirStandsFromHighOnTheLeftToLowOnTheRight() throws Exception {
    StereoSignal mix = render("~/choir.mid");

    assertThat(mix.keysAt(1, 48, 63, 71, 80)).hasSize(4);
    assertThat(mix.level(0, 71, 1)).isGreaterThan(2 * mix.level(1, 71, 1));
    assertThat(mix.level(0, 63, 1) / mix.level(1, 63, 1)).isBetween(0.9, 1.1);
    assertThat(mix.level(1, 48, 1)).isGreaterThan(2 * mix.level(0, 48, 1));
    assertThat(render("~/choir.mid --voice alto,alto,baritone")).isEqualTo(mix);
    assertThat(render("~/choir.mid --voice alto,alto,alto")).isNotEqualTo(mix);
  }

  @Test
  void theFilesOfThePartsAddUpToTheMix() throws Exception {
    StereoSignal mix = render("~/choir.mid");
    assertThat(run("render ~/choir.mid --plain --parts -o ~/c.wav")).isZero();
    List<StereoSignal> parts = new ArrayList<>();
    for (String name :
        List.of("c-1-Soprano.wav", "c-2-Alto.wav", "c-3-Bass-1.wav", "c-backing.wav")) {
      assertThat(out.toString()).contains(name);
      parts.add(StereoSignal.read(folder.resolve(name)));
    }

    assertThat(parts.get(1).keysAt(1, 48, 63, 71, 80)).containsExactly(63);
    assertThat(
            IntStream.range(0, mix.samples().limit())
                .map(
                    i ->
                        Math.abs(
                            mix.samples().get(i)
                                - parts.stream().mapToInt(part -> part.samples().get(i)).sum()))
                .max()
                .orElseThrow())
        .isLessThanOrEqualTo(3);
  }

  @ParameterizedTest
  @CsvSource({"o.au, .snd", "o.AIFF, FORM"})
  void theNamesEndingPicksTheKindOfFileAndAnyKindCanBeABacking(String name, String mark)
      throws Exception {
    StereoSignal wav = render("~/high.mid --backing-level 0");
    assertThat(run("render ~/high.mid --plain --backing-level 0 -o ~/" + name)).isZero();

    assertThat(Files.readAllBytes(folder.resolve(name))).startsWith(mark.getBytes("US-ASCII"));
    assertThat(StereoSignal.read(folder.resolve(name))).isEqualTo(wav);
    assertThat(
            render("~/lyric.txt --midi ~/band.mid --transpose 1 --backing ~/" + name)
                .keysAt(1, 61, 64, 79))
        .containsExactly(61, 79);
    assertThat(err.toString()).contains("out of the key", name);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          render ~/choir.mid -o ~/o.wav --track viola           | 2 "Alto"
          render ~/high.mid -o ~/o.wav --voice alto,alto        | no more voices than parts
          render ~/high.mid -o ~/o.wav --backing ~/band.mid     | band.mid is not a WAV, FLAC
          render ~/high.mid -o ~/o.wav --backing ~/gone.wav     | no sound file
          render ~/high.mid -o ~/o.wav --soundfont ~/lyric.txt  | not a soundfont
          render ~/high.mid -o ~/o.wav --backing-level NaN      | from 0 to 2
          songs backing 1 ~/lyric.txt                           | lyric.txt is not a WAV, FLAC
          songs backing ../1 none                               | no song
          """)
  void aMistakeGetsOneSentenceAndNoFile(String command, String words) {
    assertThat(run(command)).isOne();
    assertThat(err.toString()).contains(words).hasLineCount(1);
    assertThat(folder.resolve("o.wav")).doesNotExist();
  }

  private StereoSignal render(String arguments) throws Exception {
    assertThat(run("render --plain -o ~/out.wav " + arguments)).as(err.toString()).isZero();
    return StereoSignal.read(folder.resolve("out.wav"));
  }

  private int run(String command) {
    out = new StringWriter();
    err = new StringWriter();
    return Main.run(
        new CommandContext(folders, new PrintWriter(out, true), new PrintWriter(err, true)),
        command.replace("~", folder.toString()).split(" +"));
  }
}
