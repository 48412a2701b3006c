package sabia.library;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sabia.SabiaException;
import sabia.files.Folders;
import sabia.song.Song;
import sabia.song.SongChoices;
import sabia.song.SongFile;
import sabia.song.SongText;
import sabia.song.read.ScoreWords;

/** A song's own key, voice, style and tempo, and a score's corrected words. */
class SongChoicesTest {
  private static final String LYRIC = "---\ntranspose: 3\nvoice: alto\nmelody: C4 D4\n---\n";
  private static final String SCORE =
      """
      #TITLE:Score
      #BPM:120
      #LANGUAGE:Portuguese
      : 0 4 0 Os
      : 4 4 2  pa
      : 8 4 4 tos
      : 12 4 4 ~
      - 18
      : 20 4 5 dia
      : 24 4 7  so
      : 28 4 9 be
      E
      """;

  private SongLibrary library;

  @BeforeEach
  void openLibrary(@TempDir Path home) {
    library = new SongLibrary(new Folders(home, Folders.of(System.getenv()).cache()));
  }

  @Test
  void choicesAreKeptThroughAnEditUnlessTheFileNowSaysOtherwise() {
    String id = library.add("a.txt", (LYRIC + "lá lá").getBytes(UTF_8), null).id();
    choose(id, new SongChoices(-2, "", "bossa", 50, null));

    Song edited = rewrite(id, LYRIC + "dó ré");
    assertThat(edited.choices()).isEqualTo(new SongChoices(-2, "", "bossa", 50, null));
    assertThat(edited.voice()).isNull();
    assertThat(edited.melody().get(1).startSeconds()).isEqualTo(1.2);

    assertThat(rewrite(id, LYRIC.replace("3", "5") + "dó ré").transpose()).isEqualTo(5);
  }

  @Test
  void aCorrectionChangesItsWordAndTheLinkToItAndNothingElse() {
    String id = library.add("a.txt", SCORE.getBytes(UTF_8), null).id();
    Song written = library.open(id).song();
    String words = ScoreWords.text(written);
    assertThat(words).isEqualTo("Os pa-tos_\ndia so-be");
    assertThat(correct(id, words).steps()).isEqualTo(written.steps());

    Song song = correct(id, "Os ga-tos_,\ndia [so-be=su.bi]");

    assertThat(SongText.sounds(song).get(0)).startsWith("uz ɡa.");
    assertThat(SongText.sounds(song).get(1)).endsWith(" su.bi");
    assertThat(song.steps().get(4)).isEqualTo(written.steps().get(4));
    assertThat(song.melody()).isEqualTo(written.melody());
    assertThat(library.original(id)).isEqualTo(SCORE.getBytes(UTF_8));
    assertThat(choose(id, new SongChoices(1, null, null, 100, song.choices().words())).steps())
        .isEqualTo(song.steps());
    assertThat(choose(id, SongChoices.NONE)).isEqualTo(written);
  }

  @Test
  void wordsThatWouldShiftTheMelodyAreRefusedAtTheirLine() {
    String id = library.add("a.txt", SCORE.getBytes(UTF_8), null).id();

    assertThatThrownBy(() -> correct(id, "Os pa-tos\ndia so-be_"))
        .hasMessageContaining("line 1: this line has 4 notes, and its words take 3");
    assertThatThrownBy(() -> correct(id, "Os pa-tos_ dia"))
        .hasMessageContaining("7 notes, and these words take 5");
    assertThat(correct(id, "Os pa-tos_ dia so-be").lines()).hasSize(1);
  }

  @Test
  void anyWordsAreRefusedOrKeepOneStepForEachNote() {
    SongRevision base = library.revision(library.add("a.txt", SCORE.getBytes(UTF_8), null).id());
    String[] bits = {
      "_", "~", " ", "\n", "-", "[", "]", "[a]", "7", "(2x)", ",", "ba", "[lang: es]", "\0"
    };
    Random random = new Random(5);
    int kept = 0;
    for (int round = 0; round < 60; round++) {
      StringBuilder words = new StringBuilder("Os pa-tos_\ndia so-be");
      for (int change = random.nextInt(3); change >= 0; change--) {
        int at = random.nextInt(words.length());
        words.replace(at, at + random.nextInt(3), bits[random.nextInt(bits.length)]);
      }
      try {
        Song song =
            library.tryOut(
                base,
                new SongChange(null, null, null, SongChoices.NONE.withWords(words.toString())));
        assertThat(song.steps()).hasSize(7);
        assertThat(song.lines().get(song.lines().size() - 1).endStep()).isEqualTo(7);
        kept++;
      } catch (SabiaException refused) {
        assertThat(refused).hasMessageStartingWith("Score");
      }
    }
    assertThat(kept).isGreaterThan(5);
  }

  private Song correct(String id, String words) {
    return choose(id, SongChoices.NONE.withWords(words));
  }

  private Song choose(String id, SongChoices choices) {
    library.edit(library.revision(id), new SongChange(null, null, null, choices)).orElseThrow();
    return library.open(id).song();
  }

  private Song rewrite(String id, String text) {
    library.edit(
        library.revision(id),
        new SongChange(new SongFile("a.txt", text.getBytes(UTF_8)), null, null));
    return library.open(id).song();
  }
}
