package sabia.song.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import sabia.SabiaException;
import sabia.song.Annotation;
import sabia.song.LyricLine;
import sabia.song.Song;
import sabia.song.SongText;

class AnyLyricTest {
  @Property(seed = "1", tries = 30)
  void anyTextIsASongOrASentence(@ForAll("lyrics") String text) {
    TestLyrics.assumeEspeak();
    readsOrRefuses(text.getBytes(UTF_8));
  }

  @Property(seed = "2", tries = 100)
  void anyBytesAreASongOrASentence(@ForAll byte[] bytes) {
    TestLyrics.assumeEspeak();
    readsOrRefuses(bytes);
  }

  @Property(seed = "3", tries = 3)
  void everyLetterOfEveryWordIsKept(@ForAll("words") List<String> words) {
    TestLyrics.assumeEspeak();
    String text = String.join(" ", words);
    assertThat(TestLyrics.written(text).replace("-", "")).isEqualTo(text.replace("-", ""));
  }

  @Property(seed = "4", tries = 60)
  void anyChordSheetOnAnyMelodyIsASongOrASentence(@ForAll("sheets") String text) {
    TestLyrics.assumeEspeak();
    readsOrRefuses(text.getBytes(UTF_8));
  }

  @Provide
  Arbitrary<String> sheets() {
    Arbitrary<String> top =
        Arbitraries.of(
            "",
            "---\nrepeats: true\n---\n",
            "---\nrepeats: true\nmelody: C4 | D4 E4:2 r | F4 G4 A4\n---\n");
    Arbitrary<List<String>> pieces =
        Arbitraries.of(
                "\n;\n;\n;\n\n; ;  ;\t;C G7\n;E;[Am];[Refrão];Refrão:;Solo;Repete;(2x);bis;|;--;...;___;_;~;(;);,;de;a;eu;amor;gosto;vc;1º;[la];e|--0-"
                    .split(";", -1))
            .list()
            .ofMaxSize(80);
    return top.flatMap(start -> pieces.map(rest -> start + String.join("", rest)));
  }

  @Provide
  Arbitrary<String> lyrics() {
    return Arbitraries.of(
            "a,e,i,u,ão,y,qu,r,s,m,lh,x,É,ñ,ß,İ,-,-,_,~,', , ,\n,\n,[ka],[,(,2,2x,Am,😀,字,\u0301,-se"
                .split(","))
        .list()
        .ofMaxSize(400)
        .map(pieces -> String.join("", pieces));
  }

  @Provide
  Arbitrary<List<String>> words() {
    var letters = Arbitraries.strings().withChars("aeiouyáãõâücçghlmnqrstwxz-");
    Arbitrary<String> half = letters.ofMaxLength(6).filter(text -> !text.contains("--"));
    return half.flatMap(start -> half.map(end -> "b" + start + "a" + end.replaceFirst("-$", "")))
        .list()
        .ofSize(300);
  }

  private static void readsOrRefuses(byte[] bytes) {
    Song song;
    try {
      song = TestLyrics.READER.read("any.txt", bytes, null);
    } catch (SabiaException e) {
      assertThat(e.getMessage()).startsWith("any.txt").doesNotContain("\n").endsWith(".");
      return;
    }
    int covered = 0;
    for (LyricLine line : song.lines()) {
      assertThat(line.firstStep()).isEqualTo(covered).isLessThan(line.endStep());
      covered = line.endStep();
    }
    assertThat(covered).isPositive().isEqualTo(song.steps().size());
    assertThat(song.steps().get(0).hold()).isFalse();
    assertThat(song.melody().size()).isIn(0, covered);
    assertThat(song.annotations())
        .map(Annotation::step)
        .isSorted()
        .allMatch(step -> step >= 0 && step <= song.steps().size());
    assertThat(SongText.written(song)).noneMatch(String::isBlank);
  }
}
