package sabia.song.fit;

import static sabia.song.draft.SongInput.quote;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import sabia.language.common.Elision;
import sabia.language.common.SpelledSyllable;
import sabia.song.Annotation;
import sabia.song.LyricLine;
import sabia.song.LyricProblem;
import sabia.song.Song;
import sabia.song.SongText;
import sabia.song.Step;

/**
 * Joins vowels and spreads melismas until a lyric fits a tune, and reports each line that it
 * changes.
 */
public final class MelodyFit {
  private static final int MAX_REPORTS = 500;
  private static final int MAX_SHOWN_LENGTH = 200;

  private MelodyFit() {}

  /** Steps or notes that no likely fit has room for are still left over. */
  public static Song of(Song lyric, NoteAccents tune) {
    BitSet changed = new BitSet();
    return reported(
        spread(lyric, FitSearch.notesOfSteps(new FitCosts(lyric, tune)), changed), changed);
  }

  /** Gives each step as many notes as are written for it, and reports nothing. */
  public static Song withHolds(Song lyric, int[] notesOfSteps) {
    return spread(lyric, notesOfSteps, new BitSet());
  }

  /** A step with no notes joins the one before. Each new step that differs is marked as changed. */
  private static Song spread(Song lyric, int[] notes, BitSet changed) {
    List<Step> steps = new ArrayList<>();
    int[] moved = new int[notes.length + 1];
    int[] ends = new int[notes.length + 1];
    for (int first = 0, next; first < notes.length; first = next) {
      Step step = lyric.steps().get(first);
      for (next = first + 1; next < notes.length && notes[next] == 0; next++) {
        step = joined(step, lyric.steps().get(next));
      }
      Arrays.fill(moved, first, next, steps.size());
      changed.set(steps.size(), next > first + 1 || notes[first] > 1);
      steps.add(step);
      steps.addAll(
          Collections.nCopies(notes[first] - 1, new Step("_", step.sounds(), false, true)));
      Arrays.fill(ends, first + 1, next + 1, steps.size());
    }
    List<LyricLine> lines = new ArrayList<>();
    for (LyricLine line : lyric.lines()) {
      // A syllable that joins the line before goes with that line.
      if (ends[line.endStep()] > ends[line.firstStep()]) {
        int first = ends[line.firstStep()];
        Step step = steps.get(first);
        steps.set(first, new Step(step.text(), step.sounds(), true, step.hold(), step.stressed()));
        lines.add(
            new LyricLine(first, ends[line.endStep()], line.sourceLine(), line.startsStanza()));
      }
    }
    List<Annotation> annotations =
        lyric.annotations().stream()
            .filter(
                mark ->
                    mark.kind() != Annotation.Kind.CLOSING
                        || mark.step() + 1 == notes.length
                        || notes[mark.step() + 1] > 0)
            .map(mark -> mark.at(mark.kind().isRow() ? ends[mark.step()] : moved[mark.step()]))
            .sorted(Comparator.comparingInt(Annotation::step))
            .toList();
    return lyric.with(steps, lines, annotations);
  }

  private static Step joined(Step first, Step second) {
    SpelledSyllable both =
        Elision.join(
            new SpelledSyllable(first.text(), first.sounds(), first.stressed()),
            new SpelledSyllable(second.text(), second.sounds(), second.stressed()));
    return new Step(
        second.startsWord() ? both.text() : first.text() + second.text(),
        both.sounds(),
        first.startsWord(),
        false,
        both.stressed());
  }

  private static Song reported(Song song, BitSet changed) {
    Set<LyricProblem> reports = new LinkedHashSet<>();
    List<String> written = SongText.written(song);
    for (int i = 0; i < written.size() && reports.size() < MAX_REPORTS; i++) {
      LyricLine line = song.lines().get(i);
      if (!changed.get(line.firstStep(), line.endStep()).isEmpty()) {
        String text = written.get(i);
        String shown = text.length() > MAX_SHOWN_LENGTH ? quote(text) : '"' + text + '"';
        reports.add(
            new LyricProblem(
                line.sourceLine(), "To fit the melody, this is sung as " + shown + "."));
      }
    }
    return song.withProblems(Stream.concat(song.problems().stream(), reports.stream()).toList());
  }
}
