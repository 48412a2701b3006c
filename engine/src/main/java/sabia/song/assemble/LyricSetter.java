package sabia.song.assemble;

import static sabia.song.draft.SongInput.quote;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import sabia.song.LyricLine;
import sabia.song.LyricProblem;
import sabia.song.MelodyNote;
import sabia.song.Song;
import sabia.song.draft.DraftTrack;
import sabia.song.draft.SongDraft;
import sabia.song.draft.SongInput;
import sabia.song.draft.Underlay;
import sabia.song.fit.MelodyFit;
import sabia.song.fit.NoteAccents;

/**
 * Sets a lyric to a tune, a step to a note, after fitting its words if the two do not come out
 * even.
 */
public final class LyricSetter {
  private LyricSetter() {}

  /** A song's own melody, which is sung again for as long as the lyric lasts. */
  static Song repeating(SongInput input, Song lyric, SongDraft.Melody melody) {
    int count = melody.notes().size();
    Song song = lyric;
    List<Integer> slurs = melody.notesOfSteps();
    if (slurs.size() < count && lyric.steps().size() % slurs.size() == 0) {
      if ((long) lyric.steps().size() / slurs.size() * count > Song.MAX_STEPS) {
        throw input.tooManySyllables();
      }
      int[] notesOfSteps = new int[lyric.steps().size()];
      Arrays.setAll(notesOfSteps, step -> slurs.get(step % slurs.size()));
      song = MelodyFit.withHolds(lyric, notesOfSteps);
    } else if (lyric.steps().size() % count != 0) {
      song =
          MelodyFit.of(
              lyric, NoteAccents.repeating(melody.notes(), melody.barStarts(), melody.seconds()));
      String outcome =
          song.steps().size() % count == 0
              ? "the words were fitted to it."
              : "give each syllable one note.";
      song =
          reported(
              song,
              melody.sourceLine(),
              "The melody has %d notes for %d syllables; %s"
                  .formatted(count, lyric.steps().size(), outcome));
    }
    if (song.steps().size() > Song.MAX_STEPS) {
      throw input.tooManySyllables();
    }
    List<MelodyNote> notes = new ArrayList<>();
    for (int i = 0; i < song.steps().size(); i++) {
      MelodyNote note = melody.notes().get(i % count);
      int repeat = i / count;
      double delay = repeat * melody.seconds();
      notes.add(
          new MelodyNote(
              note.startSeconds() + delay, note.endSeconds() + delay, note.key(), note.velocity()));
    }
    return song.withMelody(notes);
  }

  /**
   * A tune from another file. What one still has too many of is left out, and reported with its
   * place.
   */
  public static Song of(Song lyric, DraftTrack track, List<Double> barStarts) {
    List<MelodyNote> tune = track.tune();
    if (lyric.steps().size() == tune.size()) {
      return lyric.withMelody(DraftTrack.inTurn(tune));
    }
    Song song =
        MelodyFit.of(
            lyric,
            NoteAccents.once(tune.subList(0, Math.min(tune.size(), Song.MAX_STEPS)), barStarts));
    int steps = song.steps().size();
    int count = Math.min(steps, tune.size());
    int sourceLine = 0;
    String outcome = "the words were fitted to it.";
    if (steps > count) {
      sourceLine =
          song.lines().stream()
              .filter(line -> line.endStep() > count)
              .findFirst()
              .orElseThrow()
              .sourceLine();
      outcome =
          "the last %d, from %s, are not sung."
              .formatted(steps - count, quote(song.steps().get(count).text()));
    } else if (tune.size() > count) {
      sourceLine = song.lines().get(song.lines().size() - 1).sourceLine();
      outcome =
          "the last %d, from %s, have no words."
              .formatted(tune.size() - count, Underlay.clock(tune.get(count).startSeconds()));
    }
    String counts =
        "The lyric has %d syllables, and %s has %d notes; "
            .formatted(lyric.steps().size(), quote(track.name()), tune.size());
    return reported(steps > count ? cut(song, count) : song, sourceLine, counts + outcome)
        .withMelody(DraftTrack.inTurn(tune.subList(0, count)));
  }

  private static Song cut(Song song, int count) {
    return song.with(
        song.steps().subList(0, count),
        song.lines().stream()
            .filter(line -> line.firstStep() < count)
            .map(
                line ->
                    new LyricLine(
                        line.firstStep(),
                        Math.min(count, line.endStep()),
                        line.sourceLine(),
                        line.startsStanza()))
            .toList(),
        song.annotations().stream().filter(annotation -> annotation.step() < count).toList());
  }

  private static Song reported(Song song, int sourceLine, String sentence) {
    return song.withProblems(
        Stream.concat(song.problems().stream(), Stream.of(new LyricProblem(sourceLine, sentence)))
            .sorted(Comparator.comparingInt(LyricProblem::sourceLine))
            .toList());
  }
}
