package sabia.voice.label;

import static sabia.voice.label.SoundFeatures.FRAME_SECONDS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import sabia.dsp.Decibels;

/** Cuts a sung vowel into steady pitches, through its scoops and its vibrato. */
final class VowelPitches {
  /**
   * The frames of one note.
   *
   * @param pitch as a MIDI key with a fraction; NaN if it has no voice
   */
  record Steady(int step, int from, int to, double pitch) {}

  /** Another note must fit this much better, in semitones times seconds. */
  private static final double NOTE_COST = 0.08;

  private static final int SHORTEST_FRAMES = SoundFeatures.frames(0.1);

  /**
   * The pitches that are tried: quarters of a semitone, to an octave on each side of the median.
   */
  private static final int LEVELS = 97;

  private static final double LEVEL_SEMITONES = 0.25;
  private static final double IN_TUNE_SEMITONES = 0.2;
  private static final double FAR_SEMITONES = 2;

  /** A singer slides into a note for about this long, and so is not yet in tune. */
  private static final double SCOOP_SECONDS = 0.15;

  private static final double LONGEST_SCOOP_SECONDS = 0.2;
  private static final double DEEPEST_SCOOP_SEMITONES = 1.6;
  private static final double FAINT_DECIBELS = -15;

  /** A note's pitch is the mean between these quantiles: singers scoop up and fall away. */
  private static final double LOW_SHARE = 0.35;

  private static final double HIGH_SHARE = 0.9;

  private VowelPitches() {}

  static List<Steady> of(SoundFeatures sound, SoundPath.Visit vowel) {
    int[] starts = cheapestStarts(sound, vowel);
    List<Steady> notes = new ArrayList<>();
    for (int end = starts.length - 1; end > 0; end = starts[end]) {
      int from = vowel.from() + starts[end];
      int to = vowel.from() + end;
      Steady note = new Steady(vowel.node().step(), from, to, pitch(sound, from, to));
      if (!notes.isEmpty() && isScoop(note, notes.get(notes.size() - 1))) {
        Steady next = notes.remove(notes.size() - 1);
        note = new Steady(note.step(), from, next.to(), next.pitch());
      }
      notes.add(note);
    }
    Collections.reverse(notes);
    return notes;
  }

  private static boolean isScoop(Steady note, Steady next) {
    int frames = note.to() - note.from();
    double rise = next.pitch() - note.pitch();
    return frames * FRAME_SECONDS < LONGEST_SCOOP_SECONDS
        && frames < next.to() - next.from()
        && rise > 0
        && rise < DEEPEST_SCOOP_SEMITONES;
  }

  /** For each length of the vowel, where its last note starts if each is to lie near one pitch. */
  private static int[] cheapestStarts(SoundFeatures sound, SoundPath.Visit vowel) {
    int length = vowel.to() - vowel.from();
    double middle = sound.medianKey(vowel.from(), vowel.to());
    int[] starts = new int[length + 1];
    double[] least = new double[length + 1];
    Arrays.fill(least, 1, length + 1, Double.POSITIVE_INFINITY);
    // For each level: its distance summed over recent lengths, and the best note that is open on
    // it.
    double[][] sums = new double[SHORTEST_FRAMES + 1][LEVELS];
    double[] open = new double[LEVELS];
    int[] openFrom = new int[LEVELS];
    Arrays.fill(open, Double.POSITIVE_INFINITY);
    for (int end = 1; end <= length; end++) {
      int frame = vowel.from() + end - 1;
      int from = end - SHORTEST_FRAMES;
      double weight = weight(sound, frame, vowel.from()) * FRAME_SECONDS;
      for (int level = 0; level < LEVELS; level++) {
        double off = Math.abs(sound.keys[frame] - middle - (level - LEVELS / 2) * LEVEL_SEMITONES);
        double cost =
            weight == 0 ? 0 : Math.min(FAR_SEMITONES, Math.max(0, off - IN_TUNE_SEMITONES));
        double sum = sums[(end - 1) % sums.length][level] + weight * cost;
        sums[end % sums.length][level] = sum;
        if (from >= 0 && least[from] + NOTE_COST - sums[from % sums.length][level] < open[level]) {
          open[level] = least[from] + NOTE_COST - sums[from % sums.length][level];
          openFrom[level] = from;
        }
        if (open[level] + sum < least[end]) {
          least[end] = open[level] + sum;
          starts[end] = openFrom[level];
        }
      }
    }
    return starts;
  }

  /** How much a frame says of the note that was meant. */
  private static double weight(SoundFeatures sound, int frame, int noteStart) {
    double settled = Math.min(1, (frame - noteStart + 0.5) * FRAME_SECONDS / SCOOP_SECONDS);
    double faint = Math.min(0, sound.vectors[frame][SoundFeatures.LEVEL] - FAINT_DECIBELS);
    return Float.isNaN(sound.keys[frame]) ? 0 : settled * settled * Decibels.toAmplitude(faint);
  }

  private static double pitch(SoundFeatures sound, int from, int to) {
    List<Integer> rising =
        IntStream.range(from, to)
            .filter(frame -> !Float.isNaN(sound.keys[frame]))
            .boxed()
            .sorted(Comparator.comparingDouble(frame -> sound.keys[frame]))
            .toList();
    double total = rising.stream().mapToDouble(frame -> weight(sound, frame, from)).sum();
    double sum = 0;
    double below = 0;
    for (int frame : rising) {
      double above = below + weight(sound, frame, from) / total;
      sum +=
          sound.keys[frame] * Math.max(0, Math.min(above, HIGH_SHARE) - Math.max(below, LOW_SHARE));
      below = above;
    }
    return rising.isEmpty() ? Double.NaN : sum / (HIGH_SHARE - LOW_SHARE);
  }
}
