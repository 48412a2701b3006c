package sabia.song.draft;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import sabia.song.MelodyNote;

/**
 * A track or part of a file.
 *
 * @param number as the user counts, from 1; the tracks of one track or staff share it
 * @param channel what its notes play on when they are not sung
 * @param notes all of them, in order of their starts
 * @param cues what it sings, in order; empty if it has no words of its own
 */
public record DraftTrack(
    int number, String name, int channel, List<MelodyNote> notes, List<DraftNote> cues) {
  public static final int DRUMS = 9;

  /** Notes that start closer than this are a chord to the instrument. */
  static final double CHORD_SECONDS = 0.035;

  private static final int MAX_NAME_LENGTH = 60;

  public DraftTrack {
    name = name.replaceAll("[\\s\\p{Cc}]+", " ").strip();
    name = name.isEmpty() ? "Track " + number : name;
    name = name.substring(0, Math.min(name.length(), MAX_NAME_LENGTH));
    notes = notes.stream().sorted(Comparator.comparingDouble(MelodyNote::startSeconds)).toList();
  }

  /** A track that is all sung. */
  public static DraftTrack sung(int number, String name, List<DraftNote> cues) {
    List<DraftNote> ordered =
        cues.stream()
            .sorted(Comparator.comparingDouble(draftNote -> draftNote.note().startSeconds()))
            .toList();
    return new DraftTrack(
        number, name, channel(number - 1), cues.stream().map(DraftNote::note).toList(), ordered);
  }

  /** A channel for the instrument at this index, which is never the drums'. */
  public static int channel(int index) {
    return index % 15 < DRUMS ? index % 15 : index % 15 + 1;
  }

  public DraftTrack singing(List<DraftNote> words) {
    return new DraftTrack(number, name, channel, notes, words);
  }

  public long syllables() {
    return cues.stream().filter(draftNote -> draftNote.words().isSyllable()).count();
  }

  /** The notes that one singer can take: the top of each chord. */
  public List<MelodyNote> tune() {
    List<MelodyNote> tune = new ArrayList<>();
    for (MelodyNote note : notes) {
      int last = tune.size() - 1;
      if (last < 0 || note.startSeconds() - tune.get(last).startSeconds() >= CHORD_SECONDS) {
        tune.add(note);
      } else if (note.key() > tune.get(last).key()) {
        tune.set(last, note);
      }
    }
    return tune;
  }

  /** Cuts each note at the next one's start, and keeps starts too far apart to make a chord. */
  public static List<MelodyNote> inTurn(List<MelodyNote> notes) {
    double[] starts = new double[notes.size() + 1];
    for (int i = 0; i < notes.size(); i++) {
      starts[i] = Math.max(notes.get(i).startSeconds(), i == 0 ? 0 : starts[i - 1] + CHORD_SECONDS);
    }
    starts[notes.size()] = Double.POSITIVE_INFINITY;
    List<MelodyNote> line = new ArrayList<>();
    for (int i = 0; i < notes.size(); i++) {
      MelodyNote note = notes.get(i);
      double end = Math.max(note.endSeconds(), starts[i] + CHORD_SECONDS);
      boolean touches = end > starts[i + 1] - 1e-6;
      // A file's levels are set for instruments: a guide track may be all but silent.
      int velocity = 64 + note.velocity() * 9 / 20;
      line.add(new MelodyNote(starts[i], touches ? starts[i + 1] : end, note.key(), velocity));
    }
    return line;
  }
}
