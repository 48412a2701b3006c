package sabia.voice.label;

import java.util.Arrays;
import java.util.stream.IntStream;
import sabia.audiofile.MonoSound;
import sabia.dsp.Decibels;
import sabia.dsp.Fourier;
import sabia.dsp.Quantiles;
import sabia.voice.source.PitchTrack;

/** What the aligner hears of a recording: a short vector, and the pitch, for each frame of time. */
final class SoundFeatures {
  static final double FRAME_SECONDS = PitchTrack.STEP_SECONDS;

  /** A vector starts with mel cepstra, in decibels. */
  static final int CEPSTRA = 12;

  /** Decibels from the recording's loud frames. */
  static final int LEVEL = CEPSTRA;

  /** Decibels from the loudest frame nearby, which shows a consonant in a soft phrase too. */
  static final int DIP = CEPSTRA + 1;

  /** Ten times {@link PitchTrack#clarityAt}. */
  static final int CLARITY = CEPSTRA + 2;

  static final int SIZE = CEPSTRA + 3;

  private static final int BANDS = 26;
  private static final double LOWEST_HERTZ = 120;
  private static final double HIGHEST_HERTZ = 7200;
  private static final double SHORTEST_WINDOW_SECONDS = 0.016;
  private static final double LONGEST_WINDOW_SECONDS = 0.03;
  private static final double NEARBY_SECONDS = 0.08;

  /** All that is this far under the loud frames is alike, so that rooms differ less. */
  private static final double FLOOR_DECIBELS = -60;

  private static final double SUNG_DECIBELS = -20;

  final float[][] vectors;

  /** MIDI keys; NaN where there is no voice. */
  final float[] keys;

  /** The level of the loud frames, from full scale. */
  final double loudDecibels;

  SoundFeatures(MonoSound sound) {
    PitchTrack pitch = new PitchTrack(sound.samples(), sound.rate());
    int frames = (int) (sound.samples().length / sound.rate() / FRAME_SECONDS);
    keys = new float[frames];
    float[][] bands = new float[frames][];
    double[] levels = new double[frames];
    MelBands filters = new MelBands(sound.rate());
    for (int frame = 0; frame < frames; frame++) {
      double time = (frame + 0.5) * FRAME_SECONDS;
      keys[frame] = (float) pitch.keyAt(time);
      bands[frame] = filters.powers(sound.samples(), time, pitch.hertzAt(time));
      levels[frame] = Decibels.ofPower(bands[frame][BANDS]);
    }
    loudDecibels = loudLevel(levels);
    vectors = new float[frames][];
    double[][] cosines = new double[CEPSTRA][BANDS];
    for (int c = 0; c < CEPSTRA; c++) {
      double turn = Math.PI * (c + 1) / BANDS;
      Arrays.setAll(cosines[c], band -> Math.cos(turn * (band + 0.5)) * Math.sqrt(2) / BANDS);
    }
    int nearby = frames(NEARBY_SECONDS);
    for (int frame = 0; frame < frames; frame++) {
      float[] vector = cepstra(bands[frame], cosines);
      double peak = levels[frame];
      for (int i = Math.max(0, frame - nearby); i < Math.min(frames, frame + nearby + 1); i++) {
        peak = Math.max(peak, levels[i]);
      }
      vector[LEVEL] = floored(levels[frame]);
      vector[DIP] = floored(levels[frame]) - floored(peak);
      vector[CLARITY] = (float) (10 * pitch.clarityAt((frame + 0.5) * FRAME_SECONDS));
      vectors[frame] = vector;
    }
  }

  private SoundFeatures(float[][] vectors, float[] keys, double loudDecibels) {
    this.vectors = vectors;
    this.keys = keys;
    this.loudDecibels = loudDecibels;
  }

  static int frames(double seconds) {
    return (int) Math.round(seconds / FRAME_SECONDS);
  }

  int length() {
    return keys.length;
  }

  SoundFeatures part(int from, int to) {
    return new SoundFeatures(
        Arrays.copyOfRange(vectors, from, to), Arrays.copyOfRange(keys, from, to), loudDecibels);
  }

  /** Whether a frame is voiced and loud, as the middle of a vowel is. */
  boolean isSung(int frame) {
    return !Float.isNaN(keys[frame]) && vectors[frame][LEVEL] > SUNG_DECIBELS;
  }

  int sungFrames(int from, int to) {
    return (int) IntStream.range(from, to).filter(this::isSung).count();
  }

  /** The median pitch of some frames; NaN if none has a voice. */
  double medianKey(int from, int to) {
    return Quantiles.median(IntStream.range(from, to).mapToDouble(frame -> keys[frame]).toArray());
  }

  /** It does not depend on how much of the recording is silence, nor on a knock. */
  private static double loudLevel(double[] levels) {
    double[] sorted = Arrays.stream(levels).sorted().toArray();
    if (sorted.length == 0) {
      return Decibels.SILENT;
    }
    double peak = sorted[Math.max(0, sorted.length - frames(0.15))];
    double[] loud = Arrays.stream(sorted).filter(level -> level > peak - 20).toArray();
    return loud[loud.length * 3 / 4];
  }

  private float[] cepstra(float[] powers, double[][] cosines) {
    double floor = Math.pow(10, (loudDecibels + FLOOR_DECIBELS) / 10) / BANDS;
    float[] vector = new float[SIZE];
    for (int band = 0; band < BANDS; band++) {
      double decibels = Decibels.ofPower(powers[band] + floor);
      for (int c = 0; c < CEPSTRA; c++) {
        vector[c] += (float) (decibels * cosines[c][band]);
      }
    }
    return vector;
  }

  private float floored(double decibels) {
    return (float) Math.max(FLOOR_DECIBELS, decibels - loudDecibels);
  }

  /** Triangular bands, each wide enough to hold two harmonics, so that pitch leaves no mark. */
  private static final class MelBands {
    private final double rate;
    private final float[] spectrum;
    private final float[][] windows;
    private final double[] centres = new double[BANDS + 1];

    MelBands(double rate) {
      this.rate = rate;
      spectrum = new float[Fourier.sizeFor((int) (LONGEST_WINDOW_SECONDS * rate))];
      windows = new float[(int) (LONGEST_WINDOW_SECONDS * 1000) + 1][0];
      double ratio = (700 + HIGHEST_HERTZ) / (700 + LOWEST_HERTZ);
      Arrays.setAll(
          centres, band -> (700 + LOWEST_HERTZ) * Math.pow(ratio, band / (BANDS - 1.0)) - 700);
    }

    /** The power in each band, and then in all. The window holds three periods if it can. */
    float[] powers(float[] samples, double time, double hertz) {
      double seconds =
          Math.max(
              SHORTEST_WINDOW_SECONDS,
              hertz == 0 ? 0 : Math.min(LONGEST_WINDOW_SECONDS, 3 / hertz));
      float[] window = window((int) (seconds * 1000));
      int first = (int) (time * rate) - window.length / 2;
      Arrays.fill(spectrum, 0);
      for (int i = Math.max(0, -first); i < window.length && first + i < samples.length; i++) {
        spectrum[i] = samples[first + i] * window[i];
      }
      Fourier.forward(spectrum);
      double binHertz = rate / spectrum.length;
      float[] powers = new float[BANDS + 1];
      for (int band = 0; band < BANDS; band++) {
        double spacing = centres[band + 1] - centres[band];
        double width = Math.max(spacing, Math.max(hertz, 120));
        int last = Math.min(spectrum.length / 2 - 1, (int) ((centres[band] + width) / binHertz));
        double sum = 0;
        for (int bin = 1 + (int) (Math.max(60, centres[band] - width) / binHertz);
            bin <= last;
            bin++) {
          double power =
              spectrum[2 * bin] * spectrum[2 * bin] + spectrum[2 * bin + 1] * spectrum[2 * bin + 1];
          sum += power * (1 - Math.abs(bin * binHertz - centres[band]) / width);
        }
        powers[band] = (float) (sum * spacing / width);
        powers[BANDS] += powers[band];
      }
      return powers;
    }

    /** Scaled so that the bands add up to the sound's mean square. */
    private float[] window(int millis) {
      if (windows[millis].length == 0) {
        float[] window = new float[(int) (millis * rate / 1000)];
        double gain = Math.sqrt(16.0 / 3 / window.length / spectrum.length);
        for (int i = 0; i < window.length; i++) {
          window[i] = (float) (gain * Math.pow(Math.sin(Math.PI * (i + 0.5) / window.length), 2));
        }
        windows[millis] = window;
      }
      return windows[millis];
    }
  }
}
