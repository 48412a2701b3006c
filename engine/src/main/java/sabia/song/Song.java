package sabia.song;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A song that is ready to play. The audio thread reads the lists by index.
 *
 * @param language a BCP 47 tag
 * @param writtenVoice the voice that its file asks for, if any
 * @param writtenTranspose the semitones that its file asks for
 * @param steps one for each key, never empty
 * @param lines they cover the steps, in order
 * @param melody one note for each step, at the chosen tempo, in time order, none overlapping; empty
 *     if there is none
 * @param annotations in the order of their steps
 */
public record Song(
    String title,
    String language,
    @Nullable String writtenVoice,
    int writtenTranspose,
    List<Step> steps,
    List<LyricLine> lines,
    List<MelodyNote> melody,
    List<LyricProblem> problems,
    List<Annotation> annotations,
    SongChoices choices) {
  public static final int MAX_STEPS = 100_000;

  public Song {
    steps = List.copyOf(steps);
    lines = List.copyOf(lines);
    melody = List.copyOf(melody);
    problems = List.copyOf(problems);
    annotations = List.copyOf(annotations);
  }

  /** As its file has it. */
  public Song(
      String title,
      String language,
      @Nullable String voice,
      int transpose,
      List<Step> steps,
      List<LyricLine> lines,
      List<MelodyNote> melody,
      List<LyricProblem> problems,
      List<Annotation> annotations) {
    this(
        title,
        language,
        voice,
        transpose,
        steps,
        lines,
        melody,
        problems,
        annotations,
        SongChoices.NONE);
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

  /** The voice that the song asks for, if any. */
  public @Nullable String voice() {
    String chosen = choices.voice();
    return chosen == null ? writtenVoice : chosen.isEmpty() ? null : chosen;
  }

  /** In semitones. */
  public int transpose() {
    Integer chosen = choices.transpose();
    return chosen == null ? writtenTranspose : chosen;
  }

  /** The same song with its words laid out anew. */
  public Song with(List<Step> newSteps, List<LyricLine> newLines, List<Annotation> newAnnotations) {
    return new Song(
        title,
        language,
        writtenVoice,
        writtenTranspose,
        newSteps,
        newLines,
        melody,
        problems,
        newAnnotations,
        choices);
  }

  public Song withTitle(String other) {
    return copy(other, melody, problems, choices);
  }

  public Song withMelody(List<MelodyNote> notes) {
    return copy(title, notes, problems, choices);
  }

  public Song withProblems(List<LyricProblem> all) {
    return copy(title, melody, all, choices);
  }

  /** The melody is brought to the tempo that they have. */
  public Song withChoices(SongChoices next) {
    double stretch = (double) choices.tempoPercent() / next.tempoPercent();
    return copy(
        title, melody.stream().map(note -> note.stretched(stretch)).toList(), problems, next);
  }

  private Song copy(
      String name, List<MelodyNote> notes, List<LyricProblem> found, SongChoices chosen) {
    return new Song(
        name,
        language,
        writtenVoice,
        writtenTranspose,
        steps,
        lines,
        notes,
        found,
        annotations,
        chosen);
  }
}
