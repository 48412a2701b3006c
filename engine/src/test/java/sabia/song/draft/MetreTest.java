package sabia.song.draft;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sabia.song.LyricProblem;
import sabia.song.read.TestLyrics;

class MetreTest {
  /** The lyric starts on line 5. */
  private static List<LyricProblem> problems(String metre, String lyric) {
    return TestLyrics.song("---\nlanguage: eu\nmetre: " + metre + "\n---\n" + lyric).problems();
  }

  @ParameterizedTest
  @CsvSource({
    "zortziko txikia,7,6,4",
    "Zortziko handia,10,8,4",
    "hamarreko minor,7,6,5",
    "hamarreko-major,10,8,5"
  })
  void aBertsoHasItsLinesAndTheirSyllables(String metre, int odd, int even, int pairs) {
    String pair = "la ".repeat(odd) + "\n" + "la ".repeat(even) + "\n";
    String stanza = pair.repeat(pairs) + "\n";
    assertThat(problems(metre, stanza + stanza)).isEmpty();
    assertThat(problems(metre, "la " + stanza)).map(LyricProblem::sourceLine).containsExactly(5);
    assertThat(problems(metre, stanza + pair))
        .singleElement()
        .satisfies(problem -> assertThat(problem.sourceLine()).isEqualTo(6 + 2 * pairs))
        .satisfies(problem -> assertThat(problem.sentence()).contains("has 2 lines"));
  }

  @Test
  void aJoinCountsOnceAHoldNeverAndEachStanzaStartsAfresh() {
    assertThat(problems("3/2", "eta~ez da\nmaite_ _\ntxoria\n\nbihotza\nbai"))
        .containsExactly(
            new LyricProblem(
                10, "The line has 1 syllable where the metre has 2; reword it, or split with -."));
  }

  @Test
  void anUnknownMetreIsRefusedWithItsLine() {
    assertThatThrownBy(() -> problems("sonnet", "la")).hasMessageContainingAll("line 3", "8 6 8 6");
  }
}
