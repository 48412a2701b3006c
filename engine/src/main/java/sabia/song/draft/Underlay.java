package sabia.song.draft;

import static sabia.song.draft.SongInput.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import sabia.song.MelodyNote;

/** Puts words under notes by their times. */
public final class Underlay {
  /** Words, and when they are due. */
  public record Timed(double seconds, DraftNote.Words words) {}

  /** Karaoke files show a syllable a little ahead of its note. */
  private static final double REACH_SECONDS = 0.3;

  private static final double BREATH_SECONDS = 0.35;

  private Underlay() {}

  /**
   * Every syllable is kept: one with no note repeats the pitch before. Notes with no syllable carry
   * on the one before, until a rest after a word's end, from where they are an interlude.
   */
  public static List<DraftNote> of(List<Timed> words, List<MelodyNote> tune, SongDraft draft) {
    List<DraftNote> cues = new ArrayList<>();
    int[] places = places(words, tune);
    int next = 0;
    for (int i = 0; i <= words.size(); i++) {
      Timed due = i < words.size() ? words.get(i) : null;
      double until = due == null ? Double.MAX_VALUE : due.seconds();
      boolean midWord = due != null && due.words().gap() == DraftNote.Gap.NONE;
      boolean placed = due != null && places[i] >= 0;
      for (;
          placed ? next < places[i] : next < tune.size() && tune.get(next).startSeconds() < until;
          next++) {
        MelodyNote note = tune.get(next);
        if (!cues.isEmpty() && (midWord || note.startSeconds() - endOf(cues) < BREATH_SECONDS)) {
          cues.add(new DraftNote(note, DraftNote.Words.SPARE));
        }
      }
      if (due != null) {
        next = placed ? places[i] + 1 : next;
        MelodyNote near = tune.get(Math.max(0, next - 1));
        cues.add(new DraftNote(placed ? near : repeated(near, due, draft), due.words()));
      }
    }
    return cues;
  }

  /** Minutes and seconds, as a player shows them. */
  public static String clock(double seconds) {
    return String.format(Locale.ROOT, "%d:%02d", (int) seconds / 60, (int) seconds % 60);
  }

  /** For each word the index of its note, rising, or -1. */
  private static int[] places(List<Timed> words, List<MelodyNote> tune) {
    int[] places = new int[words.size()];
    int free = 0;
    for (int i = 0; i < places.length; i++) {
      double due = words.get(i).seconds();
      while (free + 1 < tune.size() && off(tune.get(free + 1), due) < off(tune.get(free), due)) {
        free++;
      }
      boolean found = free < tune.size() && off(tune.get(free), due) <= REACH_SECONDS;
      if (found && i + 1 < places.length) {
        double later = words.get(i + 1).seconds();
        found = later == due || off(tune.get(free), later) > DraftTrack.CHORD_SECONDS / 2;
      }
      places[i] = found ? free++ : -1;
    }
    return places;
  }

  private static double off(MelodyNote note, double seconds) {
    return Math.abs(note.startSeconds() - seconds);
  }

  private static double endOf(List<DraftNote> cues) {
    return cues.get(cues.size() - 1).note().endSeconds();
  }

  private static MelodyNote repeated(MelodyNote before, Timed due, SongDraft draft) {
    draft.report(
        0,
        "%s at %s has no note of its own, and is sung on the nearest pitch."
            .formatted(quote(due.words().text()), clock(due.seconds())));
    double end = before.startSeconds() <= due.seconds() ? before.endSeconds() : 0;
    return new MelodyNote(
        due.seconds(),
        Math.max(end, due.seconds() + BREATH_SECONDS),
        before.key(),
        before.velocity());
  }
}
