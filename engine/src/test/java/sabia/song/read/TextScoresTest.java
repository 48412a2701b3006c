package sabia.song.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static sabia.song.read.ScoreFiles.arrange;
import static sabia.song.read.ScoreFiles.keys;
import static sabia.song.read.ScoreFiles.words;
import static sabia.song.read.TestLyrics.song;

import java.nio.charset.Charset;
import java.util.function.Predicate;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sabia.song.MelodyNote;
import sabia.song.Song;
import sabia.song.SongFile;
import sabia.song.SongText;

class TextScoresTest {
  @BeforeEach
  void needsEspeak() {
    TestLyrics.assumeEspeak();
  }

  @Test
  void utauAliasesRestsSlursAndTemposAreRead() {
    Song song = song(SampleSongs.UST);
    assertThat(song).extracting(Song::title, Song::language).containsExactly("さくら", "ja");
    assertThat(SongText.sounds(song)).containsExactly("sa kjo._");
    assertThat(song.melody())
        .containsExactly(
            new MelodyNote(0, 0.5, 69, 100),
            new MelodyNote(1, 2, 71, 100),
            new MelodyNote(2, 2.5, 72, 100));
  }

  @Test
  void utauRomajiIsJapanese() {
    Song song = song(SampleSongs.UST.replace("- さ_C4", "shi").replace("a きょ強", "i ra"));
    assertThat(SongText.sounds(song)).containsExactly("ʃi ɾa._");
  }

  @Test
  void kanjiIsNamedAndKeepsItsNote() {
    Song song = song(SampleSongs.UST.replace("a きょ強", "桜"));
    assertThat(song.steps()).hasSize(3);
    assertThat(song.problems().get(0).in("a")).contains("line 16", "桜", "kana or romaji");
  }

  @Test
  void openUtausPlusTakesTheNextSyllableAndEachTrackIsAPart() {
    Arrangement all = arrange(SampleSongs.USTX.getBytes(UTF_8));
    assertThat(all.parts())
        .map(part -> part.name() + " " + words(part.song()))
        .containsExactly("Lead hel-lo-_", "Low no");
    assertThat(all.lead().language()).isEqualTo("en");
    assertThat(all.lead().melody()).map(MelodyNote::startSeconds).containsExactly(0.5, 1.0, 2.0);
  }

  @Test
  void ultraStarKeepsItsLinesAndClosesAHeldSyllable() {
    Song song = song(SampleSongs.ULTRASTAR);
    assertThat(SongText.written(song)).containsExactly("Co-ra-ção", "meu sol-_");
    assertThat(keys(song)).containsExactly(60, 62, 59, 64, 64, 65);
    assertThat(song.melody().get(3)).isEqualTo(new MelodyNote(3, 3.5, 64, 100));
    assertThat(song(SampleSongs.ULTRASTAR.replace("\n", "  \n"))).isEqualTo(song);
  }

  @Test
  void ultraStarsRelativeBeatsAndDuetsAreRead() {
    String duet =
        "#BPM:150\n#RELATIVE:yes\n#P2:Ele\nP1\n: 0 5 0 sol\n- 8 10\n: 5 5 0 mar\nP2\n: 5 5 0 céu\nE";
    Arrangement all = arrange(duet.getBytes(UTF_8));
    assertThat(all.parts()).map(Arrangement.Part::name).containsExactly("P1", "Ele");
    assertThat(all.parts())
        .flatMap(part -> part.song().melody())
        .map(MelodyNote::startSeconds)
        .containsExactly(0.0, 1.5, 0.5);
  }

  @Test
  void lrcLinesAreSungInTheOrderOfTheirTimes() {
    Song song = song(SampleSongs.LRC);
    assertThat(SongText.written(song)).containsExactly("Meu co-ra-ção", "não sei", "Meu co-ra-ção");
    assertThat(song.title()).isEqualTo("Canção");
    assertThat(song.problems()).isEmpty();
  }

  @Test
  void chordProSingsOnlyItsWordsAndRepeatsItsChorus() {
    Song song = song(SampleSongs.CHORDPRO);
    assertThat(SongText.written(song))
        .containsExactly("Meu co-ra-ção", "não sei", "por-que não", "Meu co-ra-ção");
    assertThat(song.title()).isEqualTo("Canção");
    assertThat(song.problems()).isEmpty();
  }

  @Test
  void onlyAnOrdinaryLyricIsToldAsOne() {
    Predicate<String> isLyric =
        text -> TestLyrics.READER.isLyric(new SongFile("a.txt", text.getBytes(UTF_8)));
    assertThat(SampleSongs.ALL).noneMatch(isLyric);
    assertThat(isLyric).accepts("[Refrão]\n# meu bem").rejects("\0\1\2");
  }

  @ParameterizedTest
  @CsvSource({"UTF-8,true,CRLF", "UTF-16LE,true,CR", "UTF-16BE,false,CRLF", "legacy,false,CRLF"})
  void otherEncodingsAndLineEndsGiveTheSameSong(String encoding, boolean mark, String ends) {
    for (String sample : SampleSongs.ALL) {
      String legacy = sample.equals(SampleSongs.UST) ? "windows-31j" : "windows-1252";
      String text =
          (mark ? "\ufeff" : "") + sample.replace("\n", ends.equals("CR") ? "\r" : "\r\n");
      byte[] bytes = text.getBytes(Charset.forName(encoding.equals("legacy") ? legacy : encoding));
      assertThat(TestLyrics.READER.read("song.txt", bytes, null)).isEqualTo(song(sample));
    }
  }
}
