package sabia.song.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static sabia.song.read.ScoreFiles.xml;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sabia.SabiaException;
import sabia.song.MelodyNote;
import sabia.song.Song;
import sabia.song.SongFile;

class BadScoresTest {
  private static final List<String> SPLICES =
      List.of(
          "",
          "0",
          "-1",
          "99999999999",
          "1e400",
          "\n",
          " ",
          "-",
          "~",
          "<",
          "[",
          "{",
          ":",
          "'",
          "é",
          "ん");

  @Test
  void aFileThatIsCutShortIsRefused() {
    List<byte[]> files = new ArrayList<>();
    Stream.of(SampleSongs.UST, SampleSongs.USTX, SampleSongs.ULTRASTAR, SampleSongs.XML)
        .forEach(text -> files.add(text.getBytes(UTF_8)));
    files.add(ScoreFiles.mxl(SampleSongs.XML.getBytes(UTF_8)));
    files.add(ScoreFiles.midi(5, UTF_8, "Voz=60:sol|62:mar|64:céu|65:luz"));
    for (byte[] file : files) {
      for (int tenths = 4; tenths < 10; tenths++) {
        refused(Arrays.copyOf(file, file.length * tenths / 10), "cut short");
      }
    }
    refused("[ti:A]\n[00:01.00]sol\n[00:0", "cut short");
    refused("{title: A}\nsol [G", "cut short");
  }

  @Test
  void entitiesAreRefusedAndNothingOutsideTheFileIsRead(@TempDir Path folder) throws IOException {
    Path outside = Files.writeString(folder.resolve("outside.dtd"), "<!ENTITY a 'segredo'> broken");
    for (String doctype :
        List.of(
            "<!DOCTYPE x [<!ENTITY b 'la'><!ENTITY a '&b;&b;'>]>",
            "<!DOCTYPE x [<!ENTITY a SYSTEM 'URI'>]>",
            "<!DOCTYPE x [<!ENTITY % p SYSTEM 'URI'> %p;]>",
            "<!DOCTYPE x SYSTEM 'URI'>")) {
      String own = doctype.replace("URI", outside.toUri().toString());
      refused(xml("V=C:&a;").replace(ScoreFiles.DOCTYPE, own), "XML entity");
    }
  }

  @Test
  void yamlTagsAndAliasesAreRefused() {
    refused(
        SampleSongs.USTX.replace("name: Canção", "name: !!java.io.File x"), "line 1: YAML tags");
    refused(
        SampleSongs.USTX.replace("expressions: {}", "expressions: {a: &a [1], b: *a}"), "aliases");
    refused("---\ntitle: !thing x\n---\nsol", "line 2: YAML tags");
  }

  @Test
  void bombsAndDeepNestingAreRefused() {
    refused(ScoreFiles.mxl(new byte[20 << 20]), "over 16 MB");
    refused(ScoreFiles.mxl(new byte[70 << 20]), "over 64 MB");
    refused("<?xml version='1.0'?>" + "<a>".repeat(1000), "nests");
    refused("ustx_version: 1\nexpressions: " + "[".repeat(1000), "nests");
    refused(
        xml("V=" + "[: C:sol :] |".repeat(600) + "r")
            .replace("'backward'", "'backward' times='100'"),
        "bars");
  }

  @Test
  void absurdLengthsAreRefused() {
    refused(SampleSongs.UST.replace("Length=240", "Length=9999999"), "2 hours");
    refused(SampleSongs.UST.replace("Tempo=60", "Tempo=0"), "line 18: tempo");
    refused(SampleSongs.USTX.replace("duration: 480", "duration: 1e99"), "duration");
    refused(SampleSongs.ULTRASTAR.replace(": 30 5", ": 30 999999"), "2 hours");
    refused(SampleSongs.XML.replace("<duration>1", "<duration>999999999"), "beats long");
    refused(xml("V=@tempo=0.001 C:sol"), "2 hours");
  }

  @Property(seed = "6", tries = 400)
  void anyDamageGivesASoundArrangementOrASentence(@ForAll long seed) {
    Random random = new Random(seed);
    StringBuilder text =
        new StringBuilder(SampleSongs.ALL.get(random.nextInt(SampleSongs.ALL.size())));
    for (int edits = random.nextInt(3); edits >= 0; edits--) {
      int at = random.nextInt(text.length());
      text.replace(at, at + random.nextInt(4), SPLICES.get(random.nextInt(SPLICES.size())));
    }
    readsOrRefuses(text.toString().getBytes(UTF_8));
  }

  @Property(seed = "7", tries = 400)
  void anyMidiBytesGiveASoundArrangementOrASentence(@ForAll long seed) {
    Random random = new Random(seed);
    byte[] file =
        ScoreFiles.midi(5, UTF_8, "Soprano=60:sa|62:ku |r:ra|64|65,69:/no", "Alto=55|r|57|59");
    for (int edits = random.nextInt(3); edits >= 0; edits--) {
      file[random.nextInt(file.length)] = (byte) random.nextInt(random.nextBoolean() ? 128 : 256);
    }
    readsOrRefuses(file);
  }

  @Property(seed = "8", tries = 300)
  void anyRoadThroughAScoreEnds(@ForAll long seed) {
    String[] signs =
        "[: :] 1. 2. . << r | | | | C:ka D:sa-:mi E:-no E~ F+ G2:ra A @dacapo=yes @fine=yes @segno=s @dalsegno=s @tocoda=c @coda=c"
            .split(" ", -1);
    String bars =
        new Random(seed)
            .ints(25, 0, signs.length)
            .mapToObj(i -> signs[i])
            .collect(Collectors.joining(" r "));
    readsOrRefuses(xml("V=C:ka " + bars + " r").getBytes(UTF_8));
  }

  /** In Japanese, which starts no espeak-ng, and so lets many cases run. */
  private static void readsOrRefuses(byte[] file) {
    Arrangement all;
    try {
      all = TestLyrics.READER.arrange(new SongFile("any", file), "ja", null);
    } catch (SabiaException e) {
      assertThat(e.getMessage()).contains("any").doesNotContain("\n").endsWith(".");
      return;
    }
    for (Arrangement.Part part : all.parts()) {
      Song song = part.song();
      assertThat(song.steps().get(0).hold()).isFalse();
      assertThat(song.lines().get(song.lines().size() - 1).endStep())
          .isEqualTo(song.steps().size());
      assertThat(song.melody().size()).isIn(0, song.steps().size());
      double free = 0;
      for (MelodyNote note : song.melody()) {
        assertThat(note.startSeconds()).isGreaterThanOrEqualTo(free).isLessThan(note.endSeconds());
        assertThat(note.key()).isBetween(0, 127);
        free = note.endSeconds();
      }
    }
  }

  private static void refused(String file, String cause) {
    refused(file.getBytes(UTF_8), cause);
  }

  private static void refused(byte[] file, String cause) {
    assertThatThrownBy(() -> TestLyrics.READER.read("bad", file, null))
        .isInstanceOf(SabiaException.class)
        .hasMessageContainingAll("bad", cause);
  }
}
