package sabia.song.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sabia.files.Folders;
import sabia.library.SongLibrary;
import sabia.song.MelodyNote;
import sabia.song.Song;
import sabia.song.SongFile;
import sabia.song.SongText;

/** Files that were once sung wrongly, one for each kind of fault. */
class LyricCasesTest {
  private static final Path CASES = Path.of("src/test/resources/lyric-cases");

  @BeforeAll
  static void needsEspeak() {
    TestLyrics.assumeEspeak();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          01-stretched-word.txt | ki saw.da.dʒɪ dʒi vo.se |
          01-stretched-word-b.txt | a ka.zɐ da ʁɔ.zɐ | 1: "ca" and "sa" are sung as one word
          05-hyphen.txt | vɐ̃w̃.si ʁi.si põj̃.si |
          06-midi-no-spaces.mid | a ʁɔ.zɐ da ka.zɐ na tɛ.ʁɐ | they were guessed
          09-translation-verse-b.musicxml | mew ko.ɾa.sɐ̃w̃ nɐ̃w̃ ɛ sɔ mew / maj hɑɹt ɪz wɪð ju ænd ðə najt | Verse 2, bar 1: the words look English
          10-kar-lengl.kar | mew ko.ɾa.sɐ̃w̃ nɐ̃w̃ kɛx vo.se | The file says English
          11-front-matter-chords.txt | dʒi mɐ̃.ɲɐ̃ a fi.ʎɐ na tɛ.ʁɐ |
          18-ust-rest.ust | a ka sa |
          22-words-run-together.txt | majz a.mox / u maɾ a.zuw / uz mewz dʒi.ɐs |
          23-verb-or-noun.txt | ew ɡɔs.tʊ du ɡos.tʊ |
          25-japanese-n.txt | sa.m̩.po ko.n̩.ɲi.tʃi.wa | The words look Japanese
          """)
  void itSounds(String file, String sounds, String report) {
    assertRead(read(file), SongText::sounds, sounds, report);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          02-underscores.txt | a lu-a vei-o / ver o mar | 2: "__________" is taken for a ruled line
          02-underscores-c.txt | a noi-_-_-_-_-_-_-_-te vem | 1: 7 holds were added
          03-label.txt | a lu-a vei-o / ver o mar | "Solo" is taken for the name of a section
          04-chord-line.txt | a lu-a vei-o |
          07-verse-in-voice-2.musicxml | a luz já vem ao meu lar / o ver-de mar vai pro meu cais |
          08-short-refrain.musicxml | a lu-a vem can-tar / o sol já vai can-tar |
          12-not-a-lyric.rtf | Meu co-ra-ção che-gou |
          13-german-ur.txt | Ge-burt und Wur-zel |
          14-lrc-translation.lrc | a lu-a vei-o / ver o mar | 4: "to see the sea" has the time of line 3
          15-bracket-note.txt | a lu-a vei-o / ver o mar | 2: "[final:]"
          16-galician.kar | A lu-a vem | cannot pronounce Galician, so the words are sung as Portuguese
          16-galician-b.txt | lu-a | cannot pronounce Galician, so the words are sung as Portuguese
          17-midi-doubled-lyrics.mid | Ca-sa a-zul |
          20-chordpro-two-songs.cho | sol | 5: Another song starts here
          21-hein.txt | vem cá hein |
          24-fewer-notes.txt | mi-nha~al-ma can-ta~e~o di-a vem | 4: To fit the melody, this is sung as "mi-nha~al-ma can-ta~e~o di-a vem"
          """)
  void itIsSplit(String file, String written, String report) {
    assertRead(read(file), SongText::written, written, report);
  }

  @Test
  void eachLabelIsReported() {
    assertThat(String.join("\n", TestLyrics.problems(read("03-label.txt"))))
        .contains("\"Intro\"", "\"Refrão 2x\"", "\"BIS\"", "\"*Refrão*\"", "\"Solo\"");
  }

  @Test
  void eachVerseIsInItsOwnLanguage() {
    assertThat(String.join(" ", SongText.sounds(read("09-translation-verse.musicxml"))))
        .startsWith("di naxt ɪst")
        .endsWith("wɪð ju ɪn ðə wʊd");
  }

  @Test
  void theVerseThatAJumpWouldSkipIsSung() {
    assertThat(SongText.written(read("19-last-verse-lost.musicxml")))
        .map(line -> line.replace("dor-me ne-ném ", ""))
        .containsExactly(
            "a lu-a vem", "o sol já vai", "um rio que sai", "seu pai não tem", "bo-a noi-te");
  }

  @Test
  void aRestWithAPrefixIsARest() {
    List<MelodyNote> melody = read("18-ust-rest.ust").melody();
    assertThat(melody.get(2).startSeconds() - melody.get(1).endSeconds()).isEqualTo(0.5);
  }

  @Test
  void theLibraryAddsEachSongOfAFile(@TempDir Path home) {
    SongLibrary library = new SongLibrary(new Folders(home, TestLyrics.PLACES.cache()));
    assertThat(library.addAll(SongFile.of(CASES.resolve("20-chordpro-two-songs.cho")), null))
        .map(stored -> library.open(stored.id()).song())
        .map(song -> song.title() + SongText.written(song) + song.problems())
        .containsExactly("A[sol][]", "B[flor][]");
  }

  private static Song read(String file) {
    return TestLyrics.READER.read(CASES.resolve(file), null);
  }

  private static void assertRead(
      Song song, Function<Song, List<String>> shown, String expected, @Nullable String report) {
    assertThat(String.join(" / ", shown.apply(song))).isEqualTo(expected);
    if (report == null) {
      assertThat(song.problems()).isEmpty();
    } else {
      assertThat(TestLyrics.problems(song)).anyMatch(problem -> problem.contains(report));
    }
  }
}
