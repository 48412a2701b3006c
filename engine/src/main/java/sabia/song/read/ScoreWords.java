package sabia.song.read;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import sabia.song.Annotation;
import sabia.song.LyricLine;
import sabia.song.Song;
import sabia.song.Step;

/** A song's words as a lyric has them, with every split and hold, so that they can be corrected. */
public final class ScoreWords {
  private static final Pattern WORD = Pattern.compile("(?:\\[[^\\[\\]]{0,200}+\\]|\\S| ++(?=_))++");

  /**
   * A word as it is written and as it is sung.
   *
   * @param firstStep where it stands in the song that it came from
   * @param marks its punctuation, by that song's steps
   */
  record SungWord(String text, int firstStep, List<Step> steps, List<Annotation> marks) {}

  private ScoreWords() {}

  /** A line for each of the song's, and a blank one between stanzas. */
  public static String text(Song song) {
    StringBuilder text = new StringBuilder();
    List<List<SungWord>> lines = pieces(song);
    for (int i = 0; i < lines.size(); i++) {
      text.append(i == 0 ? "" : song.lines().get(i).startsStanza() ? "\n\n" : "\n");
      text.append(String.join(" ", lines.get(i).stream().map(SungWord::text).toList()));
    }
    return text.toString();
  }

  /** The words of a line of such a text. A hold belongs to the word before it. */
  static List<String> split(String line) {
    return WORD.matcher(line.strip()).results().map(MatchResult::group).toList();
  }

  /** The words of each line. */
  static List<List<SungWord>> pieces(Song song) {
    Map<Integer, List<Annotation>> marks =
        song.annotations().stream()
            .filter(ScoreWords::belongsToWord)
            .collect(Collectors.groupingBy(Annotation::step));
    List<List<SungWord>> lines = new ArrayList<>();
    for (LyricLine line : song.lines()) {
      List<SungWord> words = new ArrayList<>();
      for (int first = line.firstStep(), end = first + 1; first < line.endStep(); first = end++) {
        while (end < line.endStep() && !startsPiece(song.steps().get(end))) {
          end++;
        }
        words.add(piece(song, first, end, marks));
      }
      lines.add(words);
    }
    return lines;
  }

  static boolean belongsToWord(Annotation mark) {
    return mark.kind() == Annotation.Kind.OPENING
        || mark.kind() == Annotation.Kind.CLOSING
        || mark.kind() == Annotation.Kind.VOWEL_CHOICE;
  }

  /** Of the places where a score has a word, the nearest to a step. */
  static SungWord nearest(List<SungWord> same, int step) {
    return same.stream()
        .min(Comparator.comparingInt(piece -> Math.abs(piece.firstStep() - step)))
        .orElseThrow();
  }

  private static boolean startsPiece(Step step) {
    return step.startsWord() && !step.hold();
  }

  private static SungWord piece(
      Song song, int first, int end, Map<Integer, List<Annotation>> marks) {
    StringBuilder text = new StringBuilder();
    List<Annotation> own = new ArrayList<>();
    for (int at = first; at < end; at++) {
      Step step = song.steps().get(at);
      text.append(at == first || step.hold() ? "" : "-")
          .append(step.text().replaceAll("[\\s‿]+", "~"));
      own.addAll(marks.getOrDefault(at, List.of()));
    }
    own.stream()
        .filter(mark -> mark.kind() == Annotation.Kind.CLOSING)
        .forEach(mark -> text.append(mark.text()));
    return new SungWord(text.toString(), first, song.steps().subList(first, end), own);
  }
}
