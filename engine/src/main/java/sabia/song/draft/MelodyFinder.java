package sabia.song.draft;

import static sabia.song.draft.SongInput.quote;

import java.util.List;
import java.util.Locale;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import sabia.song.MelodyNote;

/** Finds the track that carries a file's tune. */
public final class MelodyFinder {
  private static final Pattern TUNE_NAME =
      Pattern.compile(
          "(?iu)melod|vocal|voice|\\b(vo[xz]|canto|lead|solo|sopran|sing|karaok|guide)");
  private static final Pattern BACKING_NAME =
      Pattern.compile("(?iu)back|bass|baixo|chord|acord|a[c]+omp|harmon|drum|perc");

  private MelodyFinder() {}

  /** The track whose notes start with the most words, and least often without one. */
  public static DraftTrack byWords(List<DraftTrack> tracks, List<Underlay.Timed> words) {
    NavigableSet<Double> times = new TreeSet<>();
    words.forEach(word -> times.add(word.seconds()));
    return best(
        tracks,
        track -> {
          List<MelodyNote> tune = track.tune();
          double hits = tune.stream().mapToDouble(note -> nearness(times, note)).sum();
          return 20 * hits / (times.size() + Math.max(hits, (tune.size() + times.size()) / 2.0))
              + looks(track);
        });
  }

  /** The track that looks most like a tune for this many syllables. */
  public static DraftTrack byLooks(List<DraftTrack> tracks, int syllables) {
    return best(
        tracks,
        track -> {
          int notes = track.tune().size();
          return looks(track) + 1.5 * Math.min(notes, syllables) / Math.max(notes, syllables);
        });
  }

  /** The track that the user means by a number, a name or a part of a name. */
  public static DraftTrack named(SongInput input, List<DraftTrack> tracks, String wanted) {
    String name = wanted.strip().toLowerCase(Locale.ROOT);
    List<Predicate<DraftTrack>> tests =
        List.of(
            track -> Integer.toString(track.number()).equals(name),
            track -> track.name().toLowerCase(Locale.ROOT).equals(name),
            track -> !name.matches("\\d*") && track.name().toLowerCase(Locale.ROOT).contains(name));
    for (Predicate<DraftTrack> test : tests) {
      List<DraftTrack> found = tracks.stream().filter(test).toList();
      if (!found.isEmpty()) {
        return best(found, track -> track.syllables() + looks(track));
      }
    }
    String choices =
        tracks.stream()
            .limit(32)
            .map(track -> track.number() + " " + quote(track.name()))
            .collect(Collectors.joining(", "));
    throw input.fault(
        "has no track " + quote(wanted) + " with notes; choose from " + choices + ".");
  }

  /** A tune is named as one, moves in single notes by small steps, and lies in a singer's range. */
  private static double looks(DraftTrack track) {
    List<MelodyNote> tune = track.tune();
    double single = tune.size() / (double) track.notes().size();
    double inRange = tune.stream().filter(note -> note.key() >= 55 && note.key() <= 84).count();
    double steps =
        IntStream.range(1, tune.size())
            .map(i -> Math.abs(tune.get(i).key() - tune.get(i - 1).key()))
            .filter(interval -> interval == 1 || interval == 2)
            .count();
    double name =
        BACKING_NAME.matcher(track.name()).find()
            ? -1
            : TUNE_NAME.matcher(track.name()).find() ? 2 : 0;
    return (track.channel() == DraftTrack.DRUMS ? -100 : 0)
        + name
        + single
        + (inRange + steps) / tune.size();
  }

  /** From 1 for a note that starts with a word, to 0 for one that is a fifth of a second off. */
  private static double nearness(NavigableSet<Double> times, MelodyNote note) {
    double start = note.startSeconds();
    double before = start - Objects.requireNonNullElse(times.floor(start), -1e9);
    double after = Objects.requireNonNullElse(times.ceiling(start), 1e9) - start;
    return Math.max(0, 1 - 5 * Math.min(before, after));
  }

  /** A tie goes to the earlier. */
  private static DraftTrack best(List<DraftTrack> tracks, ToDoubleFunction<DraftTrack> merit) {
    DraftTrack best = tracks.get(0);
    double most = Double.NEGATIVE_INFINITY;
    for (DraftTrack track : tracks) {
      double value = merit.applyAsDouble(track);
      if (value > most + 1e-9) {
        best = track;
        most = value;
      }
    }
    return best;
  }
}
