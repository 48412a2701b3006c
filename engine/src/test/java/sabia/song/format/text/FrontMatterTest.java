package sabia.song.format.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static sabia.song.read.TestLyrics.READER;
import static sabia.song.read.TestLyrics.song;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sabia.SabiaException;
import sabia.song.MelodyNote;
import sabia.song.Song;

/** The lyrics here are given as sounds, which need no espeak-ng. */
class FrontMatterTest {
  @Test
  void itGivesTheTitleLanguageVoiceAndTransposition() {
    String text = "---\ntitle: 1999\nlanguage: no\nvoice: baritone\ntranspose: -12\n---\n[la]";
    Song song = song(text);
    assertThat(song)
        .extracting(Song::title, Song::language, Song::voice, Song::transpose)
        .containsExactly("1999", "no", "baritone", -12);
    assertThat(song.lines().get(0).sourceLine()).isEqualTo(7);
    assertThat(READER.read("a", text.getBytes(UTF_8), "pt_br").language()).isEqualTo("pt-BR");
  }

  @Test
  void withoutItTheFileNamesTheSong() {
    Song song = READER.read("C:\\letras\\Sabia\u0301.txt", "[la]".getBytes(UTF_8), null);
    assertThat(song.title()).isEqualTo("Sabiá");
  }

  @Test
  void anUnknownKeyIsReported() {
    assertThat(song("---\ntitel: x\n---\n[la]").problems())
        .singleElement()
        .asString()
        .contains("sourceLine=2", "titel");
  }

  @Test
  void theMelodyIsRepeatedForLaterStanzas() {
    Song song = song("---\ntempo: 120\nmelody: A4 r:1/2 | Bb3:1.5\n---\n[la] [la]\n\n[li] [li]");
    assertThat(song.melody())
        .containsExactly(
            new MelodyNote(0, 0.5, 69, 100),
            new MelodyNote(0.75, 1.5, 58, 100),
            new MelodyNote(1.5, 2, 69, 100),
            new MelodyNote(2.25, 3, 58, 100));
    assertThat(song.problems()).isEmpty();
  }

  @Test
  void aMelodyThatDoesNotFitIsReported() {
    assertThat(song("---\nmelody: C4 D4\n---\n[la.la.la]").problems())
        .first()
        .asString()
        .contains("2 notes for 3 syllables");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '=',
      textBlock =
          """
          title: a: b                = line 2: the front matter is not valid YAML
          title: !!java.io.File x    = line 2: the front matter is not valid YAML
          just words                 = line 2: the front matter must be
          title: [a, b]              = line 2: title must be plain text
          title: a;title: b          = line 3: title is given twice
          transpose: up              = line 2: transpose is "up"
          tempo: 0                   = line 2: tempo is "0"
          language: Portuguese       = line 2: "Portuguese" is not a language tag
          format: 2                  = line 2: this song's format is newer
          melody: |;  C4;  H4        = line 4: "H4" is not a note
          melody: C4:0               = line 2: "C4:0" is not a note
          melody: r                  = line 2: the melody has no notes
          """)
  void aMistakeIsNamedWithItsLine(String yaml, String expected) {
    assertThatThrownBy(() -> song("---\n" + yaml.replace(';', '\n') + "\n---\n[la]"))
        .isInstanceOf(SabiaException.class)
        .hasMessageContaining("song.txt, " + expected);
  }

  @Test
  void itMustBeClosed() {
    assertThatThrownBy(() -> song("---\ntitle: a\n[la]")).hasMessageContaining("never ends");
  }
}
