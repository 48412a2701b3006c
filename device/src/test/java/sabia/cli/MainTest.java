package sabia.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sabia.MonoSignal;
import sabia.files.Folders;

/** In a command, {@code ~} stands for the test's folder. */
@Timeout(600)
class MainTest {
  private static final String SONG = "../lyrics/cai-cai-balao.txt";

  @TempDir Path folder;

  private Folders folders;

  private record Result(int status, String out, String err) {}

  @BeforeEach
  void writeFiles() throws IOException {
    folders = Folders.of(TestPlaces.environment(folder.resolve("home")));
    Files.writeString(folder.resolve("casa.txt"), "casa bonita\n\nsabiá\n");
    Files.writeString(folder.resolve("empty.txt"), "");
    Files.write(folder.resolve("binary"), new byte[] {1, 2, 3, (byte) 0xFF, 4});
    Files.copy(Path.of(SONG), folder.resolve("song.txt"));
  }

  @Test
  void phonemesPrintsALineForEachLineOfTheLyric() {
    assertThat(run("phonemes ~/casa.txt --written"))
        .isEqualTo(new Result(0, "ca-sa bo-ni-ta\nsa-bi-á\n", ""));
    assertThat(run("phonemes ~/casa.txt").out()).startsWith("ka.zɐ ").endsWith("\nsa.bi.a\n");
  }

  @Test
  void songsAreAddedListedAndRemovedAndABadFileStopsNoOther() {
    Result added = run("songs add ~/empty.txt ~/casa.txt");
    assertThat(added.status()).isOne();
    assertThat(added.err()).contains("empty.txt").hasLineCount(1);
    assertThat(run("songs list").out()).containsPattern("\\d+\tprogram \\d+\tcasa\tpt-BR\n");
    assertThat(run("songs remove Casa").status()).isZero();
    assertThat(run("songs list").out()).doesNotContain("\tcasa\t").contains("Ciranda");
  }

  @Test
  void setListsAreMadeByIdOrTitleAndAWrongSongChangesNothing() {
    run("songs add ~/casa.txt");
    assertThat(run("set-lists set Gig 2 casa").out()).contains("list 1\tGig\n\tprogram 1\t2\t");
    assertThat(run("set-lists add gig 1").out())
        .containsPattern("program 2\t\\d+\tcasa\n\tprogram 3\t1\t");
    assertThat(run("set-lists set Gig 1 nada").err()).contains("no song \"nada\"");
    assertThat(run("set-lists").out()).contains("program 3\t1\t", "list 2\tOther songs");
    assertThat(run("set-lists remove Gig").status()).isZero();
    assertThat(run("set-lists list").out()).startsWith("list 1\tAll songs");
  }

  @Test
  void theDoctorNamesEachFaultAndLeavesTheSoundFileAlone() throws IOException {
    Path take = Files.writeString(folder.resolve("take.wav"), "a good take");
    Files.writeString(
        Files.createDirectories(folders.home()).resolve("settings.yaml"),
        "audio: {device: 'file:%s'}\nmidi: {port: keys}\ngpio: {led: 99}\n".formatted(take));
    Result result = run("doctor");
    assertThat(result.status()).isOne();
    assertThat(result.out())
        .containsPattern("FAULT settings .*line 3: gpio.led")
        .containsPattern("FAULT keyboard .*keys: plug it in")
        .contains("ok    voice     alto", "ok    songs", ":8080", "▀");
    assertThat(take).hasContent("a good take");
  }

  @Test
  void aVoiceIsImportedSingsItsLanguageUnaskedAndIsRemoved() throws IOException {
    Path group =
        folders
            .debianFile("usr/share/festival/voices/english/kal_diphone/group/kallpc16k.group")
            .orElseThrow();
    Files.writeString(folder.resolve("kana.txt"), "---\nlanguage: ja\nmelody: C3 D3\n---\nさく\n");

    assertThat(run("voices import " + group + " --name Kal --lang ja").out())
        .contains("Kal sings ja", "Lacking");
    assertThat(run("render ~/kana.txt -o ~/unasked.wav").status()).isZero();
    assertThat(run("render ~/kana.txt --voice kal -o ~/asked.wav").status()).isZero();
    assertThat(folder.resolve("unasked.wav")).hasSameBinaryContentAs(folder.resolve("asked.wav"));
    assertThat(run("voices remove kal").status()).isZero();
    assertThat(run("voices list").out()).doesNotContain("Kal\t").contains("\nformant\t");
  }

  @Test
  void voicesAreListedWithTheDefaultFirst() {
    assertThat(run("voices list").out()).startsWith("alto\t").contains("\nbaritone\t");
  }

  @Test
  void theDemoSaysWhereItsSongIs() throws Exception {
    assertThat(run("demo -o ~/demo.wav").out()).contains("demo.wav");
    assertThat(MonoSignal.read(folder.resolve("demo.wav")).between(2, 8).rms()).isGreaterThan(0.01);
  }

  @Test
  void renderRepeatsItselfAndEachOptionChangesTheSound() throws IOException {
    byte[] usual = render("");
    assertThat(Arrays.equals(render(""), usual)).isTrue();
    for (String option : new String[] {"--live", "--plain", "--transpose -3", "--voice baritone"}) {
      assertThat(Arrays.equals(render(option), usual)).as(option).isFalse();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2 | rendre                                           | did you mean render?
          2 | render ~/song.txt                                | -o
          2 | songs                                            | sabia songs --help
          1 | phonemes ~/absent.txt                            | absent.txt
          1 | phonemes ~/empty.txt                             | empty.txt
          1 | phonemes ~/binary                                | binary
          1 | render ~/casa.txt -o ~/o.wav                     | no melody
          1 | render ~/casa.txt -o ~/o.wav --midi ~/binary     | binary
          1 | render ~/song.txt -o ~/o.wav --voice tenor       | one of alto, baritone
          1 | render ~/song.txt -o ~/o.wav --transpose up      | --transpose takes
          1 | render ~/song.txt -o ~/song.txt                  | would destroy
          1 | songs remove 999                                 | no song "999"
          """)
  void badInputGetsOneSentence(int status, String command, String cause) {
    run("voices list");
    Result result = run(command);
    assertThat(result.err()).contains(cause).hasLineCount(1).doesNotContain("Exception");
    assertThat(result.out()).isEmpty();
    assertThat(result.status()).isEqualTo(status);
  }

  private byte[] render(String option) throws IOException {
    assertThat(run("render ~/song.txt -o ~/out.wav " + option).status()).isZero();
    return Files.readAllBytes(folder.resolve("out.wav"));
  }

  private Result run(String command) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] words =
        Arrays.stream(command.split(" +"))
            .map(word -> word.replace("~", folder.toString()))
            .toArray(String[]::new);
    int status =
        Main.run(new CommandContext(folders, new PrintWriter(out), new PrintWriter(err)), words);
    return new Result(status, out.toString(), err.toString());
  }
}
