package sabia.midi;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import sabia.SabiaException;

/**
 * Channel messages on a timeline.
 *
 * @param events in time order; those of one instant keep the order that they were given in
 * @param seconds the length, which reaches at least to the last event
 */
public record Score(List<Event> events, double seconds) {
  /** The longest score, in hours. */
  public static final int MAX_HOURS = 2;

  /** A message as {@link Midi} packs it, and its time from the start. */
  public record Event(double seconds, int message) {}

  public Score {
    events = events.stream().sorted(Comparator.comparingDouble(Event::seconds)).toList();
    if (!events.isEmpty()) {
      seconds = Math.max(seconds, events.get(events.size() - 1).seconds());
    }
  }

  /** Reads a Standard MIDI File, with all its tracks merged. */
  public static Score read(Path file) {
    return MidiFile.read(file);
  }

  /** The messages that pass a test, on the same timeline. */
  public Score only(IntPredicate wanted) {
    return new Score(events.stream().filter(e -> wanted.test(e.message())).toList(), seconds);
  }

  /** Refuses a score that is too long, by the given name. */
  public Score withinLimit(String name) {
    if (!(seconds <= MAX_HOURS * 3600)) {
      throw new SabiaException(
          name + " lasts more than " + MAX_HOURS + " hours; check its tempo, or split it.");
    }
    return this;
  }

  /**
   * Written notes of one pitch may overlap, as keys cannot. The earlier one's note-off would cut
   * the later one short, so it is left out.
   */
  public Score untangled() {
    BitSet dropped = new BitSet();
    int[] open = new int[16 * 128];
    int[] earlyOff = new int[16 * 128];
    for (int i = 0; i < events.size(); i++) {
      int message = events.get(i).message();
      int key = Midi.channel(message) * 128 + Midi.data1(message);
      if (Midi.kind(message) == Midi.NOTE_ON) {
        open[key]++;
        earlyOff[key] = 0;
      } else if (Midi.kind(message) == Midi.NOTE_OFF && open[key] > 0) {
        // Only a further note-off proves that this one was early: some files never send it.
        if (earlyOff[key] > 0) {
          dropped.set(earlyOff[key]);
        }
        earlyOff[key] = --open[key] > 0 ? i : 0;
      }
    }
    return new Score(
        IntStream.range(0, events.size())
            .filter(i -> !dropped.get(i))
            .mapToObj(events::get)
            .toList(),
        seconds);
  }
}
