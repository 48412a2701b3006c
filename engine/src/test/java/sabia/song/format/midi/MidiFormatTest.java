package sabia.song.format.midi;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static sabia.song.read.ScoreFiles.arrange;
import static sabia.song.read.ScoreFiles.keys;
import static sabia.song.read.ScoreFiles.midi;
import static sabia.song.read.ScoreFiles.starts;
import static sabia.song.read.ScoreFiles.words;

import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import sabia.song.Song;
import sabia.song.SongFile;
import sabia.song.SongText;
import sabia.song.read.Arrangement;
import sabia.song.read.ScoreFiles;
import sabia.song.read.SongReader;
import sabia.song.read.TestLyrics;

class MidiFormatTest {
  private static final SongFile BAND =
      new SongFile(
          "band.mid",
          midi(5, UTF_8, "One=36|43|36|43", "Two=60,64,67|r|60,65,69|r", "Three=72|74|76|74"));

  @BeforeEach
  void needsEspeak() {
    TestLyrics.assumeEspeak();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "60:co|62:ra|64:ção |65:/meu |67",
        "60:co|62:ra|64:ção\r|65:meu |67",
        "60:co|62:ra|64:ção|65:/ meu|67",
        "60:co-|62:ra-|64:ção:\r\n|65:meu|67:-",
        "60:coração |62|64|65:\\meu |67"
      })
  void everyWayOfMarkingWordsAndLinesGivesTheSameSong(String track) {
    for (Charset charset : List.of(UTF_8, ISO_8859_1)) {
      Song song = arrange(midi(5, charset, "Voz=" + track)).lead();
      assertThat(SongText.written(song)).containsExactly("co-ra-ção", "meu-_");
      assertThat(keys(song)).containsExactly(60, 62, 64, 65, 67);
    }
  }

  @Test
  void karaokeWordsFindTheTrackThatMovesWithThem() {
    String words = "Words=r:@LENGL:@TStar:@TNobody|r:\\Twin|r:kle |r|r:star";
    Arrangement all = arrange(midi(1, UTF_8, words, "A=60|62|64|65|67|69", "B=r|72|72|r|79"));
    assertThat(all.lead()).extracting(Song::title, Song::language).containsExactly("Star", "en");
    assertThat(words(all.lead())).isEqualTo("Twin-kle star");
    assertThat(keys(all.lead())).containsExactly(72, 72, 79);
    assertThat(starts(all.backing())).hasSize(6);
  }

  @Test
  void anIntroductionAndAnInterludeInTheTunesTrackArePlayedAndNotSung() {
    Arrangement all = arrange(midi(5, UTF_8, "Voz=55|60:sol|r|57|r|62:mar"));
    assertThat(keys(all.lead())).containsExactly(60, 62);
    assertThat(starts(all.backing())).containsExactly("55@0.0", "57@1.5");
  }

  @Test
  void aSyllableWithNoNoteIsKeptAndReported() {
    Song song = arrange(midi(5, UTF_8, "Voz=60:sol|r:e|62:mar")).lead();
    assertThat(keys(song)).containsExactly(60, 60, 62);
    assertThat(song.problems().get(0).in("a.mid")).startsWith("a.mid: \"e\" at 0:00 has no note");
  }

  @Test
  void eachTrackWithItsOwnLyricIsAPart() {
    assertThat(arrange(midi(5, UTF_8, "Ela=72:sol", "Ele=48:mar")).parts())
        .map(part -> part.name() + " " + words(part.song()))
        .containsExactly("Ela sol", "Ele mar");
  }

  @Test
  void aLateVoiceOfAChoirBorrowsEverySyllable() {
    Arrangement all =
        arrange(midi(5, UTF_8, "Soprano=72:meu |74:a|76:mor |77|79", "Alto=r|r|60|62|64"));
    assertThat(words(all.parts().get(1).song())).isEqualTo("meu a-mor");
  }

  @Test
  void aSeparateLyricIsLaidOnTheTuneOrOnTheTrackThatIsNamed() {
    Song lyric = TestLyrics.song("meu coração");
    Arrangement found = SongReader.lay(lyric, BAND, null);
    assertThat(keys(found.lead())).containsExactly(72, 74, 76, 74);
    assertThat(found.lead().problems()).isEmpty();
    assertThat(starts(found.backing())).hasSize(10);
    assertThat(keys(SongReader.lay(lyric, BAND, "1").lead())).containsExactly(36, 43, 36, 43);
    assertThat(keys(SongReader.lay(lyric, BAND, "TWO").lead())).containsExactly(67, 69);
    assertThatThrownBy(() -> SongReader.lay(lyric, BAND, "9")).hasMessageContaining("3 \"Three\"");
  }

  @Test
  void aLyricThatDoesNotFitSaysWhereAndByHowMany() {
    assertThat(
            TestLyrics.problems(
                SongReader.lay(TestLyrics.song("meu bem meu mar\nmeu sol"), BAND, "3").lead()))
        .singleElement()
        .asString()
        .startsWith("2: ")
        .contains("6 syllables", "4 notes", "last 2, from \"meu\"");
    SongFile phrases = new SongFile("a.mid", ScoreFiles.midi(5, UTF_8, "Tune=60|62|r|64|r|65"));
    assertThat(
            TestLyrics.problems(SongReader.lay(TestLyrics.song("meu bem"), phrases, null).lead()))
        .singleElement()
        .asString()
        .contains("last 2, from 0:01");
  }

  @ParameterizedTest
  @CsvSource({
    "Mi-nha ter-ra tem pal-mei-ras on-de can-ta o sa-bi-á, were guessed",
    "por to-da a vi-da o pas-sa-ri-nho vo-ou, were guessed",
    "you and I will see the night with love, each syllable"
  })
  void wordsThatAFileDoesNotMarkAreFoundOrReported(String words, String report) {
    String tune = "Tune=60:" + words.replaceAll("[ -]", "|60:");
    Song song = TestLyrics.READER.read("a.mid", ScoreFiles.midi(5, UTF_8, tune), null);
    assertThat(ScoreFiles.words(song)).isEqualTo(words);
    assertThat(TestLyrics.problems(song)).anyMatch(problem -> problem.contains(report));
  }

  @Test
  void aFileWithNoWordsIsNotASong() {
    assertThatThrownBy(() -> TestLyrics.READER.read(BAND, null)).hasMessageContaining("no words");
  }
}
