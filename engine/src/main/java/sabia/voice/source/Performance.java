package sabia.voice.source;

import java.util.List;
import sabia.dsp.Decibels;
import sabia.song.SongFile;

/** How a score was sung: its labels, and the pitch, level and brightness at every step of time. */
public final class Performance {
  public static final double STEP_SECONDS = PitchTrack.STEP_SECONDS;

  private static final double WINDOW_SECONDS = 0.04;

  /** Brightness compares what lies above this with what lies below. */
  private static final double SPLIT_HERTZ = 1400;

  public final SongFile score;
  public final List<LabelledPhoneme> labels;

  /** MIDI keys; NaN where there is no voice. */
  public final double[] keys;

  public final double[] decibels;
  public final double[] brightnessDecibels;

  Performance(SongFile score, List<LabelledPhoneme> labels, PitchedSound sound) {
    this.score = score;
    this.labels = labels;
    float[] samples = sound.recording().samples;
    double rate = sound.recording().rate;
    float[] low = new float[samples.length];
    float share = (float) (1 - Math.exp(-2 * Math.PI * SPLIT_HERTZ / rate));
    for (int i = 1; i < low.length; i++) {
      low[i] = low[i - 1] + share * (samples[i] - low[i - 1]);
    }
    float[] window = new float[(int) (WINDOW_SECONDS * rate)];
    for (int i = 0; i < window.length; i++) {
      window[i] = (float) Math.pow(Math.sin(Math.PI * (i + 0.5) / window.length), 4);
    }
    keys = new double[(int) (sound.recording().seconds() / STEP_SECONDS)];
    decibels = new double[keys.length];
    brightnessDecibels = new double[keys.length];
    for (int step = 0; step < keys.length; step++) {
      keys[step] = sound.pitch().keyAt(step * STEP_SECONDS);
      int first = (int) (step * STEP_SECONDS * rate) - window.length / 2;
      double all = 0;
      double high = 0;
      for (int i = Math.max(0, first); i < Math.min(low.length, first + window.length); i++) {
        all += window[i - first] * samples[i] * samples[i];
        high += window[i - first] * (samples[i] - low[i]) * (samples[i] - low[i]);
      }
      decibels[step] = Decibels.ofPower(all);
      brightnessDecibels[step] = Decibels.ofPower(high) - decibels[step];
    }
  }
}
