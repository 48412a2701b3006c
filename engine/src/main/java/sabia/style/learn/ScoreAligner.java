package sabia.style.learn;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import sabia.dsp.Quantiles;
import sabia.phonetics.Phoneme;
import sabia.song.MelodyNote;
import sabia.song.Song;
import sabia.voice.source.LabelledPhoneme;
import sabia.voice.source.Performance;

/**
 * Finds a score's notes among a recording's labelled vowels, by their order, pitch, sound and
 * length. The singer's tempo and key need not be the score's, and one vowel may carry several
 * notes.
 */
final class ScoreAligner {
  /** The most notes on one labelled vowel. */
  private static final int MOST_JOINED = 6;

  private static final double SKIP_COST = 2.2;
  private static final double JOIN_COST = 0.5;
  private static final double IN_TUNE_SEMITONES = 1;

  /** How the notes were matched, and the share of the score's that were sung in tune. */
  record Result(List<AlignedNote> notes, double matchedShare) {}

  private final Performance sung;
  private final Song song;
  private final List<MelodyNote> melody;
  private final List<Integer> vowels = new ArrayList<>();
  private final double tempoRatio;
  private final int shift;

  private ScoreAligner(Performance sung, Song song, int shift) {
    this.sung = sung;
    this.song = song;
    this.shift = shift;
    melody = song.melody();
    for (int i = 0; i < sung.labels.size(); i++) {
      if (sung.labels.get(i).sound().isVowel() && sung.labels.get(i).seconds() > 0) {
        vowels.add(i);
      }
    }
    double written = melody.get(melody.size() - 1).endSeconds() - melody.get(0).startSeconds();
    tempoRatio =
        vowels.isEmpty() ? 1 : (vowel(vowels.size() - 1).end() - vowel(0).start()) / written;
  }

  /** The song must have a melody. */
  static Result align(Performance sung, Song song) {
    double written =
        Quantiles.median(song.melody().stream().mapToDouble(MelodyNote::key).toArray());
    double apart = Quantiles.median(sung.keys) - written;
    int octaves = 12 * (int) Math.round(apart / 12);
    Result best = new ScoreAligner(sung, song, octaves).align();
    for (int near = -2; near <= 2 && best.matchedShare() < 0.8; near++) {
      Result other = new ScoreAligner(sung, song, (int) Math.round(apart) + near).align();
      best = other.matchedShare() > best.matchedShare() ? other : best;
    }
    return best;
  }

  private Result align() {
    // Each cell tells how many notes its vowel took: 0 if it was skipped, -1 if a note was.
    byte[][] taken = new byte[vowels.size() + 1][melody.size() + 1];
    double[] before = new double[melody.size() + 1];
    for (int v = 0; v <= vowels.size(); v++) {
      double[] costs = new double[melody.size() + 1];
      for (int n = v == 0 ? 1 : 0; n <= melody.size(); n++) {
        costs[n] = v == 0 ? Double.POSITIVE_INFINITY : before[n] + SKIP_COST;
        if (n > 0 && costs[n - 1] + SKIP_COST < costs[n]) {
          costs[n] = costs[n - 1] + SKIP_COST;
          taken[v][n] = -1;
        }
        for (int count = 1; v > 0 && count <= Math.min(n, MOST_JOINED); count++) {
          double cost = before[n - count] + cost(vowel(v - 1), n - count, n);
          taken[v][n] = cost < costs[n] ? (byte) count : taken[v][n];
          costs[n] = Math.min(cost, costs[n]);
        }
      }
      before = costs;
    }
    List<AlignedNote> notes = new ArrayList<>();
    for (int v = vowels.size(), n = melody.size(); v > 0 && n > 0; ) {
      int count = taken[v][n];
      for (int note = n - 1; note >= n - count; note--) {
        notes.add(note(vowels.get(v - 1), n - count, n, note));
      }
      v -= count < 0 ? 0 : 1;
      n -= Math.abs(count);
    }
    Collections.reverse(notes);
    long inTune =
        notes.stream().filter(n -> offKey(n.key(), n.start(), n.end()) < IN_TUNE_SEMITONES).count();
    return new Result(notes, inTune / (double) melody.size());
  }

  private double cost(LabelledPhoneme vowel, int from, int to) {
    double written = melody.get(to - 1).endSeconds() - melody.get(from).startSeconds();
    double cost = Math.abs(Math.log((vowel.seconds() + 0.08) / (written * tempoRatio + 0.02)));
    for (int note = from; note < to; note++) {
      double off =
          offKey(
              melody.get(note).key() + shift,
              timeOf(vowel, from, to, note),
              timeOf(vowel, from, to, note + 1));
      cost += Double.isNaN(off) ? 1 : Math.min(2, 0.8 * off);
      cost += song.steps().get(note).sounds().vowel().distanceTo(vowel.sound()) > 1.5 ? 1 : 0;
      if (note > from) {
        cost += JOIN_COST + (song.steps().get(note).sounds().onset().isEmpty() ? 0 : 1.5);
      }
    }
    return cost;
  }

  /** Semitones between a key and the later part of a stretch, where a scoop is over. */
  private double offKey(int key, double start, double end) {
    double[] heard = new double[3];
    Arrays.setAll(
        heard, i -> TrackStatistics.at(sung.keys, start + (0.45 + 0.17 * i) * (end - start)));
    return Math.abs(Quantiles.median(heard) - key);
  }

  /** The notes on one vowel share it as the score has them. */
  private double timeOf(LabelledPhoneme vowel, int from, int to, int note) {
    double first = melody.get(from).startSeconds();
    double written = melody.get(to - 1).endSeconds() - first + 1e-9;
    return note == to
        ? vowel.end()
        : vowel.start() + vowel.seconds() * (melody.get(note).startSeconds() - first) / written;
  }

  private AlignedNote note(int label, int from, int to, int note) {
    LabelledPhoneme vowel = sung.labels.get(label);
    LabelledPhoneme before = sung.labels.get(Math.max(0, label - 1));
    LabelledPhoneme after = sung.labels.get(Math.min(sung.labels.size() - 1, label + 1));
    Phoneme onset = vowel.follows(before) ? before.last() : Phoneme.SILENCE;
    Phoneme next = after.follows(vowel) ? after.sound() : Phoneme.SILENCE;
    boolean consonant = note == from && onset != Phoneme.SILENCE && !onset.isVowel();
    return new AlignedNote(
        melody.get(note).key() + shift,
        timeOf(vowel, from, to, note),
        timeOf(vowel, from, to, note + 1),
        vowel.sound(),
        note > from || onset == vowel.sound() ? null : onset,
        consonant ? before.seconds() : Double.NaN,
        note < to - 1 || next == vowel.sound() ? null : next,
        song.steps().get(note).stressed());
  }

  private LabelledPhoneme vowel(int index) {
    return sung.labels.get(vowels.get(index));
  }
}
