package sabia.voice.builder;

import java.util.Arrays;
import sabia.dsp.Decibels;
import sabia.dsp.Fourier;
import sabia.dsp.PiecewiseLinear;
import sabia.voice.Grain;

/** Gives an envelope the one phase that all grains share, and makes it a waveform. */
final class GrainMaker {
  private static final int SIZE = 2 * (Envelope.BINS - 1);
  private static final int TAPER_FRAMES = 256;
  private static final double BODY_HERTZ = 450;

  /**
   * Group delay in seconds. As in a real glottal pulse, the fundamental swells before the formants
   * are struck; spreading the treble too takes the buzz out of low notes, and lowers their peaks.
   */
  private static final PiecewiseLinear DELAY =
      new PiecewiseLinear(0, 0.0012, 900, 0.0018, 3000, 0.0019, 12_000, 0.003);

  private GrainMaker() {}

  /** {@link Grain#FRAMES} samples with no DC and an energy of 1. */
  static float[] grain(Envelope envelope) {
    float[] data = minimumPhaseLogSpectrum(envelope);
    double lag = 0;
    for (int bin = 1; bin < SIZE / 2; bin++) {
      lag += 2 * Math.PI * Envelope.BIN_HERTZ * DELAY.at(bin * Envelope.BIN_HERTZ);
      double magnitude = Math.exp(data[2 * bin]);
      double phase = data[2 * bin + 1] - lag;
      data[2 * bin] = (float) (magnitude * Math.cos(phase));
      data[2 * bin + 1] = (float) (magnitude * Math.sin(phase));
    }
    data[0] = (float) Math.exp(data[0]);
    data[1] = 0;
    Fourier.inverse(data);

    float[] grain = Arrays.copyOf(data, Grain.FRAMES);
    double sum = 0;
    for (int i = 0; i < Grain.FRAMES; i++) {
      grain[i] *= (float) (rise(i / 56.0) * rise((Grain.FRAMES - i) / (double) TAPER_FRAMES));
      sum += grain[i];
    }
    for (int i = 0; i < Grain.FRAMES; i++) {
      grain[i] -= (float) (sum * (1 - Math.cos(2 * Math.PI * i / Grain.FRAMES)) / Grain.FRAMES);
    }
    return NoiseEditor.louder(grain, -NoiseEditor.decibels(grain) - Decibels.ofPower(Grain.FRAMES));
  }

  /** See {@link Grain#body}. */
  static float body(float[] grain) {
    float[] data = Arrays.copyOf(grain, SIZE);
    Fourier.forward(data);
    double peak = 0;
    for (int bin = 1; bin * Envelope.BIN_HERTZ < BODY_HERTZ; bin++) {
      peak = Math.max(peak, Math.hypot(data[2 * bin], data[2 * bin + 1]));
    }
    return (float) peak;
  }

  /** Folds the cepstrum onto positive time. */
  private static float[] minimumPhaseLogSpectrum(Envelope envelope) {
    float[] data = new float[SIZE];
    for (int bin = 0; bin < SIZE / 2; bin++) {
      data[2 * bin] = (float) Decibels.toNepers(envelope.at(bin * Envelope.BIN_HERTZ));
    }
    data[1] = data[SIZE - 2];
    Fourier.inverse(data);
    for (int i = 1; i < SIZE / 2; i++) {
      data[i] *= 2;
      data[SIZE - i] = 0;
    }
    Fourier.forward(data);
    return data;
  }

  private static double rise(double progress) {
    return progress >= 1 ? 1 : 0.5 - 0.5 * Math.cos(Math.PI * progress);
  }
}
