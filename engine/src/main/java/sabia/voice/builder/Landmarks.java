package sabia.voice.builder;

import java.util.Arrays;
import sabia.dsp.Fourier;
import sabia.dsp.PiecewiseLinear;
import sabia.voice.source.MarkedSound;

/**
 * Finds the instants that labels give only roughly: where the voice starts or stops, and bursts.
 */
final class Landmarks {
  private static final double STEP = 0.001;
  private static final double SEARCH = 0.035;
  private static final double VOICE_DROP_DECIBELS = 13;
  private static final double BURST_RISE_DECIBELS = 13;
  private static final double BURST_DROP_DECIBELS = 22;

  private Landmarks() {}

  /**
   * Where the voice meets a voiceless sound, near the labelled time.
   *
   * @param direction 1 if the voice comes after it, -1 if before
   */
  static double voiceEdge(MarkedSound sound, double labelled, int direction) {
    float[] band = voiceBand(sound);
    double window = sound.periodAt(labelled);
    double inside =
        Math.max(window, Math.min(sound.seconds() - window, labelled + direction * SEARCH));
    double threshold = level(band, sound.rate, inside, window) - VOICE_DROP_DECIBELS;
    for (double time = inside; Math.abs(time - inside) < 2 * SEARCH; time -= direction * STEP) {
      if (level(band, sound.rate, time, window) < threshold) {
        return time + direction * window / 2;
      }
    }
    return labelled;
  }

  /** Where noise at 48 kHz first rises out of the closure that ends near the given time. */
  static double burstStart(float[] noise, double voiceStart, double longest) {
    double window = 4 * STEP;
    double closure = Double.POSITIVE_INFINITY;
    for (double time = 2 * window; time <= Math.max(voiceStart, 2 * window); time += window) {
      closure = Math.min(closure, level(noise, NoiseEditor.RATE, time, 4 * window));
    }
    double time = Math.max(window, voiceStart - longest);
    double loudest =
        NoiseEditor.loudest(NoiseEditor.slice(noise, time, voiceStart + window), window);
    double threshold =
        Math.min(
            loudest - 3, Math.max(closure + BURST_RISE_DECIBELS, loudest - BURST_DROP_DECIBELS));
    while (time < voiceStart && level(noise, NoiseEditor.RATE, time, window) < threshold) {
      time += STEP;
    }
    return time;
  }

  /** Where the friction or aspiration that leads up to the voice starts, in noise at 48 kHz. */
  static double noiseStart(float[] noise, double voiceStart, double longest) {
    double window = 4 * STEP;
    double time = Math.max(0, voiceStart - longest);
    double threshold =
        NoiseEditor.loudest(NoiseEditor.slice(noise, time, voiceStart), window)
            - BURST_RISE_DECIBELS;
    while (time < voiceStart - 0.01
        && level(noise, NoiseEditor.RATE, time + window / 2, window) < threshold) {
      time += STEP;
    }
    return time;
  }

  /** The first harmonics, above any rumble and below the bursts. */
  private static float[] voiceBand(MarkedSound sound) {
    PiecewiseLinear pass = new PiecewiseLinear(90, 0, 170, 1, 450, 1, 700, 0);
    float[] data = Arrays.copyOf(sound.samples, Fourier.sizeFor(sound.samples.length + 256));
    Fourier.forward(data);
    for (int i = 0; i < data.length; i++) {
      data[i] *= (float) pass.at((i >> 1) * sound.rate / data.length);
    }
    Fourier.inverse(data);
    return data;
  }

  private static double level(float[] samples, double rate, double time, double window) {
    double scale = rate / NoiseEditor.RATE;
    return NoiseEditor.decibels(
        NoiseEditor.slice(samples, (time - window / 2) * scale, (time + window / 2) * scale));
  }
}
