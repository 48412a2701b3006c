package sabia.web.songs;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import sabia.song.Annotation;
import sabia.song.LyricLine;
import sabia.song.Song;
import sabia.song.SongText;
import sabia.song.Step;
import sabia.song.fit.VowelJoins;

/**
 * A song's words as they are sung, with what is shown beside them.
 *
 * @param below the rows after the last line
 * @param tempo in percent of the written one
 */
public record LyricSheet(
    String title,
    String language,
    List<Row> lines,
    List<Remark> problems,
    List<Aside> below,
    int transpose,
    @Nullable String voice,
    @Nullable String style,
    int tempo) {
  /** A line of the lyric, with its number in the user's file. */
  record Row(
      int line,
      boolean startsStanza,
      List<ShownSyllable> syllables,
      List<Aside> above,
      @Nullable String chordsAfter) {}

  /** A row that is not sung. */
  record Aside(String kind, String text) {}

  /**
   * A step.
   *
   * @param linked its sounds as they run into the next syllable, if those differ
   * @param choice its spelling with the vowel that was chosen for it
   * @param joinable whether singers usually join it to the next word, in a song with no melody
   */
  record ShownSyllable(
      String text,
      String sounds,
      boolean startsWord,
      boolean hold,
      @Nullable String linked,
      @Nullable String chord,
      @Nullable String before,
      @Nullable String after,
      @Nullable String choice,
      boolean joinable) {}

  record Remark(int line, String sentence) {}

  public static LyricSheet of(Song song) {
    Map<Integer, List<Annotation>> marks =
        song.annotations().stream().collect(Collectors.groupingBy(Annotation::step));
    IntFunction<List<Annotation>> at = step -> marks.getOrDefault(step, List.of());
    BitSet joins = song.melody().isEmpty() ? VowelJoins.usual(song) : new BitSet();
    List<Row> rows = new ArrayList<>();
    for (LyricLine line : song.lines()) {
      List<ShownSyllable> syllables =
          IntStream.range(line.firstStep(), line.endStep())
              .mapToObj(step -> syllable(song, line, step, at.apply(step), joins.get(step)))
              .toList();
      List<Annotation> all =
          IntStream.range(line.firstStep(), line.endStep())
              .mapToObj(at)
              .flatMap(List::stream)
              .toList();
      rows.add(
          new Row(
              line.sourceLine(),
              line.startsStanza(),
              syllables,
              asides(all),
              text(all, Annotation.Kind.CHORD_AFTER, " ")));
    }
    return new LyricSheet(
        song.title(),
        song.language(),
        rows,
        remarks(song),
        asides(at.apply(song.steps().size())),
        song.transpose(),
        song.voice(),
        song.choices().style(),
        song.choices().tempoPercent());
  }

  static List<Remark> remarks(Song song) {
    return song.problems().stream()
        .map(problem -> new Remark(problem.sourceLine(), problem.sentence()))
        .toList();
  }

  private static ShownSyllable syllable(
      Song song, LyricLine line, int index, List<Annotation> marks, boolean joinable) {
    Step step = song.steps().get(index);
    String sounds = step.sounds().ipa();
    String linked = step.hold() ? sounds : SongText.soundsOf(song, line, index);
    return new ShownSyllable(
        step.text(),
        sounds,
        step.startsWord(),
        step.hold(),
        linked.equals(sounds) ? null : linked,
        text(marks, Annotation.Kind.CHORD, " "),
        text(marks, Annotation.Kind.OPENING, ""),
        text(marks, Annotation.Kind.CLOSING, ""),
        text(marks, Annotation.Kind.VOWEL_CHOICE, " "),
        joinable);
  }

  private static List<Aside> asides(List<Annotation> marks) {
    return marks.stream()
        .filter(mark -> mark.kind().isRow())
        .map(mark -> new Aside(mark.kind().name().toLowerCase(Locale.ROOT), mark.text()))
        .toList();
  }

  private static @Nullable String text(
      List<Annotation> marks, Annotation.Kind kind, String between) {
    String text =
        marks.stream()
            .filter(mark -> mark.kind() == kind)
            .map(Annotation::text)
            .collect(Collectors.joining(between));
    return text.isEmpty() ? null : text;
  }
}
