package sabia.web.songs;

import java.util.List;
import sabia.song.LyricLine;
import sabia.song.LyricProblem;
import sabia.song.Song;
import sabia.song.Step;

/** A song's words as they are sung. */
public record LyricSheet(String title, String language, List<Row> lines, List<Remark> problems) {
  /** A line of the lyric, with its number in the user's file. */
  record Row(int line, boolean startsStanza, List<ShownSyllable> syllables) {}

  record ShownSyllable(String text, String sounds, boolean startsWord, boolean hold) {}

  record Remark(int line, String sentence) {}

  public static LyricSheet of(Song song) {
    return new LyricSheet(
        song.title(),
        song.language(),
        song.lines().stream().map(line -> row(song, line)).toList(),
        remarks(song));
  }

  static List<Remark> remarks(Song song) {
    return song.problems().stream().map(LyricSheet::remark).toList();
  }

  private static Remark remark(LyricProblem problem) {
    return new Remark(problem.sourceLine(), problem.sentence());
  }

  private static Row row(Song song, LyricLine line) {
    List<Step> steps = song.steps().subList(line.firstStep(), line.endStep());
    return new Row(
        line.sourceLine(),
        line.startsStanza(),
        steps.stream()
            .map(s -> new ShownSyllable(s.text(), s.sounds().ipa(), s.startsWord(), s.hold()))
            .toList());
  }
}
