package sabia.voice.source;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import sabia.dsp.Fourier;

/**
 * The pitch of a recording every 10 ms, by Boersma's method: peaks of the autocorrelation,
 * corrected for the window, and the likeliest path through them.
 */
public final class PitchTrack {
  public static final double STEP_SECONDS = 0.01;

  private static final double LOWEST_HERTZ = 60;
  private static final double HIGHEST_HERTZ = 1100;
  private static final double WINDOW_SECONDS = 3 / LOWEST_HERTZ;
  private static final double VOICING = 0.45;
  private static final double SILENCE = 0.03;
  private static final double OCTAVE_COST = 0.02;
  private static final double JUMP_COST = 0.35;
  private static final double VOICING_CHANGE_COST = 0.14;
  private static final int CANDIDATES = 10;

  /** With no pitch at all, marks are this far apart. */
  private static final double FALLBACK_HERTZ = 150;

  private record Candidate(double hertz, double clarity, double strength) {}

  private final double[] hertz;
  private final double[] clarity;

  public PitchTrack(float[] samples, double rate) {
    // Pitch lives below 5 kHz, so a mean of a few samples is filter enough for a lower rate.
    int factor = Math.max(1, (int) (rate / 14_000));
    float[] slow = new float[samples.length / factor];
    float peak = 1e-9f;
    for (int i = 0; i < slow.length; i++) {
      for (int k = 0; k < factor; k++) {
        slow[i] += samples[i * factor + k];
      }
      peak = Math.max(peak, Math.abs(slow[i]));
    }
    double slowRate = rate / factor;
    float[] window = new float[(int) (WINDOW_SECONDS * slowRate)];
    for (int i = 0; i < window.length; i++) {
      window[i] = (float) (0.5 - 0.5 * Math.cos(2 * Math.PI * (i + 0.5) / window.length));
    }
    float[] ofWindow = autocorrelation(window);
    List<List<Candidate>> frames = new ArrayList<>();
    for (int step = 0; step * STEP_SECONDS * slowRate <= slow.length; step++) {
      int start = (int) Math.round(step * STEP_SECONDS * slowRate) - window.length / 2;
      frames.add(candidates(slow, start, window, ofWindow, slowRate, peak));
    }
    List<Candidate> path = bestPath(frames);
    hertz = path.stream().mapToDouble(Candidate::hertz).toArray();
    clarity = path.stream().mapToDouble(Candidate::clarity).toArray();
  }

  /** 0 where there is no voice. */
  public double hertzAt(double time) {
    double position = Math.max(0, Math.min(hertz.length - 1, time / STEP_SECONDS));
    double before = hertz[(int) position];
    double after = hertz[(int) Math.ceil(position)];
    return before > 0 && after > 0
        ? before + position % 1 * (after - before)
        : hertz[(int) Math.round(position)];
  }

  /** The pitch as a MIDI key; NaN where there is no voice. */
  public double keyAt(double time) {
    double found = hertzAt(time);
    return found == 0 ? Double.NaN : 69 + 12 * octaves(found, 440);
  }

  /** How exactly the sound repeats at its pitch: about 1 for one clear voice, and 0 for none. */
  public double clarityAt(double time) {
    return clarity[(int) Math.max(0, Math.min(hertz.length - 1, Math.round(time / STEP_SECONDS)))];
  }

  /** The start and end of the longest voiced stretch; both 0 if there is none. */
  double[] longestVoice() {
    double[] longest = {0, 0};
    for (int step = 0, start = 0; step < hertz.length; step++) {
      start = hertz[step] > 0 ? start : step + 1;
      if ((step - start) * STEP_SECONDS > longest[1] - longest[0]) {
        longest = new double[] {start * STEP_SECONDS, step * STEP_SECONDS};
      }
    }
    return longest;
  }

  /** One mark a period. Where there is no voice, the nearest voiced pitch goes on. */
  double[] marks() {
    double[] filled = hertz.clone();
    int lastVoiced = -1;
    for (int step = 0; step < hertz.length; step++) {
      if (hertz[step] > 0) {
        Arrays.fill(filled, lastVoiced < 0 ? 0 : (lastVoiced + step + 1) / 2, step, hertz[step]);
        lastVoiced = step;
      } else {
        filled[step] = lastVoiced < 0 ? FALLBACK_HERTZ : hertz[lastVoiced];
      }
    }
    List<Double> marks = new ArrayList<>(List.of(0.0));
    for (double time = 0; time < hertz.length * STEP_SECONDS; marks.add(time)) {
      time += 1 / filled[Math.min(hertz.length - 1, (int) Math.round(time / STEP_SECONDS))];
    }
    return marks.stream().mapToDouble(Double::doubleValue).toArray();
  }

  private static List<Candidate> candidates(
      float[] samples, int start, float[] window, float[] ofWindow, double rate, float loudest) {
    float[] frame = new float[window.length];
    double mean = 0;
    for (int i = Math.max(0, -start); i < frame.length && start + i < samples.length; i++) {
      frame[i] = samples[start + i];
      mean += frame[i] / frame.length;
    }
    double peak = 0;
    for (int i = 0; i < frame.length; i++) {
      frame[i] = (float) ((frame[i] - mean) * window[i]);
      peak = Math.max(peak, Math.abs(frame[i]));
    }
    double quietness = Math.max(0, 2 - peak / loudest * (1 + VOICING) / SILENCE);
    List<Candidate> found = new ArrayList<>(List.of(new Candidate(0, 0, VOICING + quietness)));
    if (quietness > 1.5) {
      return found;
    }
    float[] likeness = autocorrelation(frame);
    for (int lag = (int) (rate / HIGHEST_HERTZ); lag < rate / LOWEST_HERTZ; lag++) {
      double before = likeness[lag - 1] / ofWindow[lag - 1];
      double here = likeness[lag] / ofWindow[lag];
      double after = likeness[lag + 1] / ofWindow[lag + 1];
      if (here > VOICING / 2 && here > before && here >= after) {
        double shift = (after - before) / (2 * (2 * here - before - after));
        double height = here + (after - before) * shift / 4;
        double pitch = rate / (lag + shift);
        double clarity = Math.min(height, 1 / height);
        double strength = clarity - OCTAVE_COST * octaves(HIGHEST_HERTZ, pitch);
        found.add(new Candidate(pitch, clarity, strength + OCTAVE_COST * 2));
      }
    }
    found.subList(1, found.size()).sort(Comparator.comparingDouble(Candidate::strength).reversed());
    return List.copyOf(found.subList(0, Math.min(CANDIDATES, found.size())));
  }

  /** Normalised, so that it is 1 at no lag. */
  private static float[] autocorrelation(float[] frame) {
    float[] data = Arrays.copyOf(frame, Fourier.sizeFor(frame.length * 7 / 5));
    Fourier.forward(data);
    for (int i = 0; i < data.length; i += 2) {
      data[i] = data[i] * data[i] + (i == 0 ? 0 : data[i + 1] * data[i + 1]);
      data[i + 1] = 0;
    }
    Fourier.inverse(data);
    float energy = data[0] + 1e-20f;
    for (int i = 0; i < data.length; i++) {
      data[i] /= energy;
    }
    return data;
  }

  private static List<Candidate> bestPath(List<List<Candidate>> frames) {
    int[][] cameFrom = new int[frames.size()][CANDIDATES];
    double[] scores = {0};
    List<Candidate> previous = List.of(new Candidate(0, 0, 0));
    for (int step = 0; step < frames.size(); step++) {
      List<Candidate> current = frames.get(step);
      double[] next = new double[current.size()];
      Arrays.fill(next, Double.NEGATIVE_INFINITY);
      for (int to = 0; to < next.length; to++) {
        for (int from = 0; from < scores.length; from++) {
          double score =
              scores[from] + current.get(to).strength() - cost(previous.get(from), current.get(to));
          if (score > next[to]) {
            next[to] = score;
            cameFrom[step][to] = from;
          }
        }
      }
      scores = next;
      previous = current;
    }
    int choice = 0;
    for (int i = 1; i < scores.length; i++) {
      choice = scores[i] > scores[choice] ? i : choice;
    }
    Candidate[] path = new Candidate[frames.size()];
    for (int step = path.length - 1; step >= 0; step--) {
      path[step] = frames.get(step).get(choice);
      choice = cameFrom[step][choice];
    }
    return List.of(path);
  }

  private static double cost(Candidate from, Candidate to) {
    if (from.hertz() == 0 || to.hertz() == 0) {
      return from.hertz() == to.hertz() ? 0 : VOICING_CHANGE_COST;
    }
    return JUMP_COST * Math.abs(octaves(from.hertz(), to.hertz()));
  }

  private static double octaves(double high, double low) {
    return Math.log(high / low) / Math.log(2);
  }
}
