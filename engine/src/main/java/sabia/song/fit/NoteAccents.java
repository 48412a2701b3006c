package sabia.song.fit;

import java.util.Arrays;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import sabia.song.MelodyNote;

/**
 * What a tune asks of its words: which notes are strong, and where its phrases end. Each measure is
 * from 0 to 1.
 */
public final class NoteAccents {
  private static final double SAME = 0.02;

  final boolean repeats;
  private final List<MelodyNote> notes;
  private final double[] strength;
  private final double[] rest;
  private final double[] phraseEnd;

  private NoteAccents(
      List<MelodyNote> notes, List<Double> barStarts, double seconds, boolean repeats) {
    this.notes = notes;
    this.repeats = repeats;
    int count = notes.size();
    strength = new double[count];
    rest = new double[count];
    phraseEnd = new double[count];
    double[] spans = new double[count];
    Arrays.setAll(
        spans,
        i ->
            (i + 1 < count
                    ? notes.get(i + 1).startSeconds()
                    : seconds + (repeats ? notes.get(0).startSeconds() : 0))
                - notes.get(i).startSeconds());
    double usual = Math.max(0.01, Arrays.stream(spans).sorted().toArray()[count / 2]);
    NavigableSet<Double> bars = new TreeSet<>(barStarts);
    bars.add(Math.max(seconds, barStarts.isEmpty() ? 0 : barStarts.get(barStarts.size() - 1)));
    for (int i = 0; i < count; i++) {
      MelodyNote note = notes.get(i);
      double silence = note.startSeconds() + spans[i] - note.endSeconds();
      rest[i] = silence > 0.4 * usual && silence > 0.08 ? 1 : 0;
      double length = Math.max(0, Math.min(1, (spans[i] / usual - 1) / 3));
      phraseEnd[i] = i + 1 == count ? 1 : 0.6 * rest[i] + 0.4 * length;
      boolean longer =
          i > 0 && rest[i - 1] == 0 && note.endSeconds() - note.startSeconds() > 1.3 * spans[i - 1];
      strength[i] =
          Math.min(
              1,
              (bars.size() > 2 ? placeInBar(note.startSeconds(), bars) : 0.3)
                  + (longer ? 0.35 : 0));
    }
  }

  /** A tune that is sung once; the starts of its bars may be unknown. */
  public static NoteAccents once(List<MelodyNote> notes, List<Double> barStarts) {
    return new NoteAccents(notes, barStarts, notes.get(notes.size() - 1).endSeconds(), false);
  }

  /** A tune that starts again after this many seconds. */
  public static NoteAccents repeating(
      List<MelodyNote> notes, List<Double> barStarts, double seconds) {
    return new NoteAccents(notes, barStarts, seconds, true);
  }

  int size() {
    return notes.size();
  }

  double strength(int note) {
    return strength[note % size()];
  }

  double restAfter(int note) {
    return rest[note % size()];
  }

  double phraseEndAfter(int note) {
    return phraseEnd[note % size()];
  }

  boolean repeatsPitch(int note) {
    return notes.get(note % size()).key() == notes.get((note - 1) % size()).key();
  }

  /**
   * A short first bar is an upbeat, and a short last one is cut off; both are measured by their
   * neighbour.
   */
  private static double placeInBar(double seconds, NavigableSet<Double> bars) {
    double start = Objects.requireNonNullElse(bars.floor(seconds + SAME), bars.first());
    double end = Objects.requireNonNullElse(bars.higher(start), start + 1);
    Double before = bars.lower(start);
    Double after = bars.higher(end);
    if (before == null && after != null) {
      start = Math.min(start, end - (after - end));
    } else if (before != null && after == null) {
      end = Math.max(end, start + (start - before));
    }
    double place = (seconds - start) / (end - start);
    return isOn(place, 1) ? 1 : isOn(place, 2) ? 0.6 : isOn(place, 3) || isOn(place, 4) ? 0.25 : 0;
  }

  private static boolean isOn(double place, int parts) {
    return Math.abs(place * parts - Math.rint(place * parts)) < SAME * parts;
  }
}
