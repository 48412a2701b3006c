package sabia.midi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sabia.SabiaException;
import sabia.perform.TestSongs;
import sabia.song.MelodyNote;
import sabia.song.MelodyScore;
import sabia.song.Song;

class ScoreTest {
  private static final String END = "00FF2F00";
  private static final String TWO_NOTES = "00903C64 603C00 003E64 603E00" + END;

  @TempDir Path folder;

  @Test
  void aTempoInOneTrackTimesTheOthers() throws IOException {
    Score score = read(file(96, "60FF5103 0F4240" + END, TWO_NOTES));

    assertThat(score.events()).extracting(Score.Event::seconds).containsExactly(0.0, 0.5, 0.5, 1.5);
    assertThat(score.events().get(2).message()).isEqualTo(Midi.pack(0x90, 0x3E, 0x64));
  }

  @Test
  void smpteTimeIgnoresTempo() throws IOException {
    int twentyFiveFramesOfFortyTicks = 0xE728;

    assertThat(read(file(twentyFiveFramesOfFortyTicks, "00FF5103 0F4240" + TWO_NOTES)).seconds())
        .isEqualTo(0.192);
  }

  @Test
  void theLengthIncludesAClosingRest() throws IOException {
    assertThat(read(file(96, "00903C64 603C00 60FF2F00")).seconds()).isEqualTo(1);
  }

  @Test
  void wrappersForeignChunksAndTrailingBytesChangeNothing() throws IOException {
    String plain = file(96, TWO_NOTES);
    Score expected = read(plain);

    assertThat(read("52494646 00000000 524D4944 64617461 00000000" + plain)).isEqualTo(expected);
    assertThat(read(plain.replace("4D54726B", "58464948 00000002 0102 4D54726B")))
        .isEqualTo(expected);
    assertThat(read(plain + "1A1A")).isEqualTo(expected);
  }

  @Test
  void runningStatusOutlivesALyricEvent() throws IOException {
    assertThat(read(file(96, "00903C64 00FF050161 603C00" + END)).events()).hasSize(2);
  }

  @Test
  void overlappingNotesOfOnePitchDoNotCutEachOtherShort() throws IOException {
    Score score = read(file(96, "00903C64 603C64 003C00 603C00" + END));

    assertThat(score.events()).extracting(Score.Event::seconds).containsExactly(0.0, 0.5, 1.0);
  }

  @Test
  void aFileCutAnywhereIsRefused() {
    String whole = file(96, END, TWO_NOTES);
    for (int length = 0; length < whole.length(); length += 2) {
      assertRefused(whole.substring(0, length), length < 8 ? "not a MIDI file" : "cut short");
    }
  }

  @Test
  void nonsenseIsRefusedWithItsCause() {
    assertRefused(file(0, TWO_NOTES), "no ticks");
    assertRefused(file(96, "003C64" + END), "damaged");
    assertRefused(file(96, "00903C64 603C"), "track 1 has a broken event");
    assertRefused(file(96, "00903C64 00FF01 FFFFFF7F" + END), "damaged");
    assertRefused(file(96, "00903C64 00F0 FFFFFF7F" + END), "damaged");
    assertRefused(file(96, "00903C64 FFFFFF7F 3C00" + END), "more than 2 hours");
    assertRefused(file(96, TWO_NOTES) + "00".repeat(2 << 20), "2 MB");
    assertThatThrownBy(() -> Score.read(folder.resolve("gone.mid")))
        .hasMessageContaining("no MIDI file");
    assertThatThrownBy(() -> Score.read(folder)).isInstanceOf(SabiaException.class);
  }

  @Test
  void aCorruptFileGivesAScoreOrASentence() throws IOException {
    Random random = new Random(1);
    byte[] whole = HexFormat.of().parseHex(file(96, "60FF5103 0F4240 00F00201F7" + END, TWO_NOTES));
    for (int i = 0; i < 2000; i++) {
      byte[] bytes = whole.clone();
      random.ints(1 + i % 3, 4, bytes.length).forEach(at -> bytes[at] = (byte) random.nextInt());
      try {
        assertThat(read(HexFormat.of().formatHex(bytes)).events()).allMatch(e -> e.seconds() >= 0);
      } catch (SabiaException e) {
        assertThat(e).hasMessageContaining("tune.mid").hasMessageEndingWith(".");
      }
    }
  }

  @Test
  void aSongGivesItsMelodyOrSaysThatItHasNone() {
    Song bare = TestSongs.song("Bare", "ma te");
    List<MelodyNote> melody = List.of(new MelodyNote(0.5, 1, 60, 90), new MelodyNote(1, 2, 60, 80));
    Song song = new Song("Song", "pt-BR", null, 0, bare.steps(), bare.lines(), melody, List.of());

    assertThat(MelodyScore.of(song).events())
        .containsExactly(
            new Score.Event(0.5, 0x5A3C90),
            new Score.Event(1, 0x3C80),
            new Score.Event(1, 0x503C90),
            new Score.Event(2, 0x3C80));
    assertThatThrownBy(() -> MelodyScore.of(bare)).hasMessageContaining("\"Bare\" has no melody");
  }

  private void assertRefused(String hex, String cause) {
    assertThatThrownBy(() -> read(hex))
        .isInstanceOf(SabiaException.class)
        .hasMessageContainingAll("tune.mid", cause);
  }

  private Score read(String hex) throws IOException {
    return Score.read(
        Files.write(folder.resolve("tune.mid"), HexFormat.of().parseHex(hex.replace(" ", ""))));
  }

  private static String file(int division, String... tracks) {
    StringBuilder hex =
        new StringBuilder("4D546864000000060001%04X%04X".formatted(tracks.length, division));
    for (String track : tracks) {
      String data = track.replace(" ", "");
      hex.append("4D54726B%08X%s".formatted(data.length() / 2, data));
    }
    return hex.toString();
  }
}
