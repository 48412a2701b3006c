package sabia.song.assemble;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import sabia.song.LyricLine;
import sabia.song.Step;
import sabia.song.draft.DraftNote;

/** Breaks a sung part into lines: the file's own, or else at capitals, rests and punctuation. */
final class LineBreaker {
  private static final Pattern PUNCTUATED = Pattern.compile("[,.;:!?。、][\\p{P}\\s]*+$");
  private static final double REST_SECONDS = 0.1;

  /** By how many of the three signs there are, the steps after which they end a line. */
  private static final List<Integer> LENGTHS = List.of(20, 7, 4, 3);

  private static final int MAX_MARKED_LENGTH = 60;

  private LineBreaker() {}

  static List<LyricLine> of(List<DraftNote> cues, List<Step> steps) {
    boolean marked =
        cues.stream().skip(1).anyMatch(note -> note.words().gap() == DraftNote.Gap.LINE);
    List<LyricLine> lines = new ArrayList<>();
    int first = 0;
    String lastText = "";
    for (int i = 1; i <= cues.size(); i++) {
      DraftNote before = cues.get(i - 1);
      lastText = before.words().isSyllable() ? before.words().text() : lastText;
      boolean ends = i == cues.size();
      if (!ends && steps.get(i).startsWord()) {
        DraftNote note = cues.get(i);
        int length = marked ? MAX_MARKED_LENGTH : LENGTHS.get(signs(before, lastText, note));
        ends = note.words().gap().compareTo(DraftNote.Gap.LINE) >= 0 || i - first >= length;
      }
      if (ends) {
        DraftNote.Words opening = cues.get(first).words();
        lines.add(
            new LyricLine(
                first,
                i,
                opening.sourceLine(),
                first == 0 || opening.gap() == DraftNote.Gap.STANZA));
        first = i;
      }
    }
    return lines;
  }

  private static int signs(DraftNote before, String lastText, DraftNote note) {
    return (note.note().startSeconds() - before.note().endSeconds() > REST_SECONDS ? 1 : 0)
        + (PUNCTUATED.matcher(lastText).find() ? 1 : 0)
        + (note.words().text().matches("(?s)\\P{L}*+\\p{Lu}\\P{Lu}*") ? 1 : 0);
  }
}
