package sabia.backing;

import java.util.ArrayList;
import java.util.List;
import sabia.song.MelodyNote;

/** Finds a melody's beats from when its notes start: a prepared song keeps seconds, not bars. */
final class BeatFinder {
  private static final double SHORTEST_SECONDS = 0.33;
  private static final double USUAL_SECONDS = 0.55;
  private static final double LONGEST_SECONDS = 1.05;

  /** A note within this part of a beat is on it. */
  private static final double TOLERANCE = 0.08;

  private static final double SUBDIVISION_TOLERANCE = 0.03;
  private static final int NOTES_FITTED = 48;
  private static final int NOTES_TRIED = 16;

  /** With so many more notes out of time than on the beat, the tempo has changed. */
  private static final int NOTES_MISSED = 8;

  private record Grid(double beatSeconds, double periodSeconds) {
    boolean has(double seconds) {
      double beats = (seconds - beatSeconds) / periodSeconds;
      return Math.abs(beats - Math.rint(beats)) < TOLERANCE;
    }
  }

  private final double[] starts;
  private final double endSeconds;
  private final List<Double> beats = new ArrayList<>();

  private BeatFinder(List<MelodyNote> melody) {
    starts = melody.stream().mapToDouble(MelodyNote::startSeconds).toArray();
    endSeconds = melody.get(melody.size() - 1).endSeconds();
  }

  /**
   * In seconds, rising, from the song's start or from a count before its first note, whichever is
   * sooner; so the first may be negative. The melody must have a note.
   */
  static List<Double> of(List<MelodyNote> melody, int countedBeats) {
    BeatFinder finder = new BeatFinder(melody);
    Grid opening = finder.fit(0);
    double period = opening.periodSeconds();
    double first = finder.beatOf(0, opening);
    for (int ahead = Math.max(countedBeats, (int) (first / period + TOLERANCE));
        ahead > 0;
        ahead--) {
      finder.beats.add(first - ahead * period);
    }
    for (int note = 0; note < melody.size(); ) {
      note = finder.follow(note, finder.fit(note));
    }
    return finder.beats;
  }

  /** Tries the spans between the next notes, halved or doubled into a tempo that can be counted. */
  private Grid fit(int from) {
    Grid best = new Grid(starts[from], USUAL_SECONDS);
    double bestScore = 0;
    int end = Math.min(starts.length, from + NOTES_TRIED);
    for (int i = from; i < end; i++) {
      for (int j = i + 1; j < end; j++) {
        double period = Math.max(0.001, starts[j] - starts[i]);
        while (period > LONGEST_SECONDS || period < SHORTEST_SECONDS) {
          period *= period > LONGEST_SECONDS ? 0.5 : 2;
        }
        Grid grid = new Grid(starts[i], period);
        double score = score(grid, from);
        if (score > bestScore) {
          best = grid;
          bestScore = score;
        }
      }
    }
    return best;
  }

  /** Long notes start on beats, most beats have a note, and most songs start on a beat. */
  private double score(Grid grid, int from) {
    int last = Math.min(starts.length, from + NOTES_FITTED) - 1;
    int hits = 0;
    double heldSeconds = 0;
    for (int i = from; i <= last; i++) {
      if (grid.has(starts[i])) {
        hits++;
        heldSeconds +=
            Math.min(1, (i + 1 < starts.length ? starts[i + 1] : endSeconds) - starts[i]);
      }
    }
    double filled = hits / (1 + (starts[last] - starts[from]) / grid.periodSeconds());
    double oddness = Math.log(grid.periodSeconds() / USUAL_SECONDS);
    return heldSeconds * filled * Math.exp(-oddness * oddness) * (grid.has(0) ? 2 : 1);
  }

  /** The beat that a note is on, or the one before it. */
  private double beatOf(int note, Grid grid) {
    double count = (starts[note] - grid.beatSeconds()) / grid.periodSeconds();
    return grid.beatSeconds() + Math.floor(count + TOLERANCE) * grid.periodSeconds();
  }

  /** Adds beats, leaning toward the notes on them. Returns the note where it lost the tempo. */
  private int follow(int from, Grid grid) {
    double period = grid.periodSeconds();
    int next = from;
    int missed = 0;
    int beatsSinceNote = 0;
    for (double beat = beatOf(from, grid); beat < endSeconds - TOLERANCE * period; beat += period) {
      for (; next < starts.length && starts[next] < beat - TOLERANCE * period; next++) {
        missed += isSubdivision((beat - starts[next]) / period) ? 0 : 1;
      }
      if (missed >= NOTES_MISSED && next < starts.length) {
        return next;
      }
      beatsSinceNote++;
      if (next < starts.length && starts[next] <= beat + TOLERANCE * period) {
        period = Math.max(SHORTEST_SECONDS, period + (starts[next] - beat) / (2 * beatsSinceNote));
        beat = starts[next++];
        missed = Math.max(0, missed - 1);
        beatsSinceNote = 0;
      }
      if (beats.isEmpty() || beat > beats.get(beats.size() - 1) + period / 2) {
        beats.add(beat);
      }
    }
    return starts.length;
  }

  /** Whether a span is some quarters or thirds of a beat. */
  private static boolean isSubdivision(double span) {
    return Math.abs(Math.IEEEremainder(span, 1.0 / 4)) < SUBDIVISION_TOLERANCE
        || Math.abs(Math.IEEEremainder(span, 1.0 / 3)) < SUBDIVISION_TOLERANCE;
  }
}
