package sabia.song.assemble;

import static sabia.song.draft.SongInput.quote;

import java.util.ArrayList;
import java.util.List;
import sabia.song.LyricLine;
import sabia.song.LyricProblem;
import sabia.song.MelodyNote;
import sabia.song.Song;
import sabia.song.draft.DraftTrack;
import sabia.song.draft.Underlay;

/** Sets a separate lyric to a tune, a step to a note. */
public final class LyricSetter {
  private LyricSetter() {}

  /** What one has too many of is left out, and reported with its place. */
  public static Song of(Song lyric, DraftTrack track) {
    List<MelodyNote> tune = track.tune();
    int steps = lyric.steps().size();
    int count = Math.min(steps, tune.size());
    List<LyricLine> lines =
        lyric.lines().stream()
            .filter(line -> line.firstStep() < count)
            .map(
                line ->
                    new LyricLine(
                        line.firstStep(),
                        Math.min(count, line.endStep()),
                        line.sourceLine(),
                        line.startsStanza()))
            .toList();
    List<LyricProblem> problems = new ArrayList<>(lyric.problems());
    String counts =
        "The lyric has %d syllables, and %s has %d notes; "
            .formatted(steps, quote(track.name()), tune.size());
    if (steps > count) {
      LyricLine line =
          lyric.lines().stream().filter(l -> l.endStep() > count).findFirst().orElseThrow();
      String rest =
          "the last %d, from %s, are not sung."
              .formatted(steps - count, quote(lyric.steps().get(count).text()));
      problems.add(new LyricProblem(line.sourceLine(), counts + rest));
    } else if (tune.size() > count) {
      String rest =
          "the last %d, from %s, have no words."
              .formatted(tune.size() - count, Underlay.clock(tune.get(count).startSeconds()));
      problems.add(new LyricProblem(lines.get(lines.size() - 1).sourceLine(), counts + rest));
    }
    return new Song(
        lyric.title(),
        lyric.language(),
        lyric.voice(),
        lyric.transpose(),
        lyric.steps().subList(0, count),
        lines,
        DraftTrack.inTurn(tune.subList(0, count)),
        problems);
  }
}
