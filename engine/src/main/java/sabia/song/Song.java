package sabia.song;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A song that is ready to play. The audio thread reads the lists by index.
 *
 * @param language a BCP 47 tag
 * @param voice the voice that the song asks for, if any
 * @param transpose semitones
 * @param steps one for each key, never empty
 * @param lines they cover the steps, in order
 * @param melody one note for each step, in time order, none overlapping; empty if there is none
 * @param annotations in the order of their steps
 */
public record Song(
    String title,
    String language,
    @Nullable String voice,
    int transpose,
    List<Step> steps,
    List<LyricLine> lines,
    List<MelodyNote> melody,
    List<LyricProblem> problems,
    List<Annotation> annotations) {
  public static final int MAX_STEPS = 100_000;

  public Song {
    steps = List.copyOf(steps);
    lines = List.copyOf(lines);
    melody = List.copyOf(melody);
    problems = List.copyOf(problems);
    annotations = List.copyOf(annotations);
  }

  public Song(
      String title,
      String language,
      @Nullable String voice,
      int transpose,
      List<Step> steps,
      List<LyricLine> lines,
      List<MelodyNote> melody,
      List<LyricProblem> problems) {
    this(title, language, voice, transpose, steps, lines, melody, problems, List.of());
  }

  /** The same song with its words laid out anew. */
  public Song with(List<Step> newSteps, List<LyricLine> newLines, List<Annotation> newAnnotations) {
    return new Song(
        title, language, voice, transpose, newSteps, newLines, melody, problems, newAnnotations);
  }

  public Song withMelody(List<MelodyNote> notes) {
    return new Song(title, language, voice, transpose, steps, lines, notes, problems, annotations);
  }

  public Song withProblems(List<LyricProblem> all) {
    return new Song(title, language, voice, transpose, steps, lines, melody, all, annotations);
  }
}
