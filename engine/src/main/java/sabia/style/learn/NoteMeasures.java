package sabia.style.learn;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import sabia.dsp.Quantiles;
import sabia.dsp.Trend;
import sabia.style.NoteContext;
import sabia.style.NotePath;
import sabia.style.NotePlan;
import sabia.style.StyleAspect;
import sabia.style.StyleModel;
import sabia.voice.source.Performance;

/** Measures what a singer did on each note, and gathers that over a corpus. */
final class NoteMeasures {
  /** With more than this between two vowels, there was a rest. */
  private static final double LONGEST_CONSONANTS_SECONDS = 0.25;

  private static final double LONG_NOTE_SECONDS = 0.4;

  /** The ends of a vowel belong to its consonants. */
  private static final double EDGE_SECONDS = 0.05;

  /** These first steps are the attack, in which the pitch is still finding the note. */
  private static final int ATTACK_STEPS = 10;

  private static final int LEAST_HELD_STEPS = 12;

  /** Further from the note than this, the pitch tracker or the score is wrong. */
  private static final double WILDEST_CENTS = 550;

  /** A point of a path is not measured in the last share of the vowel from its own end. */
  private static final double PATH_REACH = 0.8;

  private final List<List<TreeGrower.Example>> examples = new ArrayList<>();
  private double pitchPower;
  private double pitchSlopePower;
  private double levelPower;
  private double vibratoPower;
  private double vibratoLevelPower;
  private double vibratoBrightnessPower;
  private double brightnessWithLevel;

  NoteMeasures() {
    Arrays.stream(StyleAspect.values()).forEach(unused -> examples.add(new ArrayList<>()));
  }

  List<TreeGrower.Example> of(StyleAspect aspect) {
    return examples.get(aspect.ordinal());
  }

  StyleModel.Coupling coupling() {
    double radiansPerStep = Math.sqrt(pitchSlopePower / (pitchPower + 1e-9));
    return new StyleModel.Coupling(
        bounded(radiansPerStep / (2 * Math.PI * Performance.STEP_SECONDS), 3, 9),
        bounded(100 * Math.sqrt(vibratoLevelPower / (vibratoPower + 1e-9)), 0, 3),
        bounded(100 * Math.sqrt(vibratoBrightnessPower / (vibratoPower + 1e-9)), 0, 2),
        bounded(brightnessWithLevel / (levelPower + 1e-9), -1, 1));
  }

  void add(Performance sung, List<AlignedNote> notes) {
    double[] offKey = new double[notes.size()];
    double[] levels = new double[notes.size()];
    for (int i = 0; i < offKey.length; i++) {
      AlignedNote note = notes.get(i);
      double middle = (note.start() + note.end()) / 2;
      offKey[i] =
          Quantiles.median(TrackStatistics.between(sung.keys, middle, note.end())) - note.key();
      levels[i] =
          Quantiles.median(TrackStatistics.between(sung.decibels, note.start(), note.end()));
    }
    // A singer's own sharpness or flatness is no part of a style.
    double tuning = Quantiles.median(offKey);
    double usualLevel = Quantiles.median(levels);
    NoteContext context = new NoteContext();
    for (int i = 0; i < notes.size(); i++) {
      AlignedNote note = notes.get(i);
      AlignedNote last = notes.get(Math.max(0, i - 1));
      boolean afterRest = startsPhrase(notes, i);
      float seconds = (float) (note.start() - last.start());
      context.next(note.vowel(), note.onset(), note.key(), afterRest, seconds, plan(notes, i));
      float[] features = context.features().clone();
      double[] pitch = path(NotePath.PITCH, note, sung.keys);
      for (int point = 0; point < pitch.length; point++) {
        double plain = plainKey(notes, i, NotePath.PITCH.millisOf(point, millis(note)));
        double cents = 100 * (pitch[point] - tuning - plain);
        pitch[point] = Math.abs(cents) < WILDEST_CENTS ? cents : Double.NaN;
      }
      double[] level = path(NotePath.LEVEL, note, sung.decibels);
      Arrays.setAll(level, point -> level[point] - usualLevel);
      // Vibrato is an aspect of its own, and must not pass for a path.
      boolean swings = addSustain(sung, note, features);
      for (int point = 0; swings && point < pitch.length; point++) {
        float millis = NotePath.PITCH.millisOf(point, millis(note));
        pitch[point] =
            millis > 1000 * EDGE_SECONDS && millis < millis(note) - 1000 * EDGE_SECONDS
                ? Double.NaN
                : pitch[point];
      }
      add(StyleAspect.PITCH, features, pitch);
      add(StyleAspect.LEVEL, features, level);
      add(StyleAspect.CONSONANT, features, 1000 * note.onsetSeconds());
    }
  }

  /** Returns whether the note has vibrato. */
  private boolean addSustain(Performance sung, AlignedNote note, float[] features) {
    double from = note.start() + EDGE_SECONDS;
    double to = note.end() - EDGE_SECONDS;
    double[] cents = TrackStatistics.between(sung.keys, from, to);
    Arrays.setAll(cents, i -> 100 * (cents[i] - note.key()));
    if (cents.length < LEAST_HELD_STEPS
        || !Arrays.stream(cents).allMatch(c -> Math.abs(c) < WILDEST_CENTS)) {
      return false;
    }
    double[] pitch = Trend.removed(cents);
    double[] level = Trend.removed(TrackStatistics.between(sung.decibels, from, to));
    levelPower += TrackStatistics.dot(level, level);
    double[] brightness = Trend.removed(TrackStatistics.between(sung.brightnessDecibels, from, to));
    brightnessWithLevel += TrackStatistics.dot(level, brightness);
    pitchPower += TrackStatistics.dot(pitch, pitch);
    for (int i = 1; i < pitch.length; i++) {
      pitchSlopePower += (pitch[i] - pitch[i - 1]) * (pitch[i] - pitch[i - 1]);
    }
    double[] vibrato = VibratoFinder.find(cents);
    boolean swings = note.end() - note.start() >= LONG_NOTE_SECONDS && !Double.isNaN(vibrato[0]);
    add(StyleAspect.VIBRATO_SHARE, features, swings ? 1 : 0);
    if (swings) {
      vibratoPower += TrackStatistics.dot(pitch, pitch);
      vibratoLevelPower += TrackStatistics.dot(level, level);
      vibratoBrightnessPower += TrackStatistics.dot(brightness, brightness);
      add(
          StyleAspect.VIBRATO,
          features,
          1000 * (EDGE_SECONDS + vibrato[0]),
          vibrato[1],
          vibrato[2]);
      return true;
    }
    if (cents.length >= ATTACK_STEPS + LEAST_HELD_STEPS) {
      double[] held = Trend.removed(Arrays.copyOfRange(cents, ATTACK_STEPS, cents.length));
      add(StyleAspect.FLUTTER, features, TrackStatistics.rms(held), TrackStatistics.rms(level));
    }
    return false;
  }

  private void add(StyleAspect aspect, float[] features, double... values) {
    if (Arrays.stream(values).anyMatch(value -> !Double.isNaN(value))) {
      of(aspect).add(new TreeGrower.Example(features, values));
    }
  }

  private static double[] path(NotePath path, AlignedNote note, double[] track) {
    double[] values = new double[path.points()];
    for (int point = 0; point < values.length; point++) {
      float millis = path.millisOf(point, millis(note));
      double share = path.isFromStart(point) ? millis / millis(note) : 1 - millis / millis(note);
      values[point] =
          share > PATH_REACH ? Double.NaN : TrackStatistics.at(track, note.start() + millis / 1000);
    }
    return values;
  }

  /**
   * Where plain glides from the last note and to the next would be, at a time in a note's vowel.
   */
  private static double plainKey(List<AlignedNote> notes, int index, float millis) {
    AlignedNote note = notes.get(index);
    double key = note.key();
    if (!startsPhrase(notes, index)) {
      key += (1 - NotePath.glide(millis)) * (notes.get(index - 1).key() - note.key());
    }
    if (index + 1 < notes.size() && !startsPhrase(notes, index + 1)) {
      AlignedNote next = notes.get(index + 1);
      float untilNext = (float) (1000 * (next.start() - note.start()));
      key += NotePath.glide(millis - untilNext) * (next.key() - note.key());
    }
    return key;
  }

  private static long plan(List<AlignedNote> notes, int index) {
    int first = index;
    while (!startsPhrase(notes, first)) {
      first--;
    }
    int last = index;
    while (last + 1 < notes.size() && !startsPhrase(notes, last + 1)) {
      last++;
    }
    AlignedNote note = notes.get(index);
    double start = notes.get(first).start();
    return NotePlan.of(
        note.key(),
        (int) millis(note),
        index == last ? NotePlan.REST : notes.get(index + 1).key(),
        note.next(),
        (note.start() - start) / (notes.get(last).end() - start + 1e-9),
        note.stressed());
  }

  private static boolean startsPhrase(List<AlignedNote> notes, int index) {
    return index == 0
        || notes.get(index).start() - notes.get(index - 1).end() > LONGEST_CONSONANTS_SECONDS;
  }

  private static float millis(AlignedNote note) {
    return (float) (1000 * (note.end() - note.start()));
  }

  private static float bounded(double value, double least, double most) {
    return (float) Math.max(least, Math.min(most, value));
  }
}
