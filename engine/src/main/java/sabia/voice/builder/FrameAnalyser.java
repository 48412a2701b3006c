package sabia.voice.builder;

import sabia.dsp.Decibels;
import sabia.dsp.Fourier;
import sabia.dsp.PiecewiseLinear;
import sabia.voice.source.MarkedSound;

/**
 * Measures the voice at a moment of a recording. The window and the smoothing follow the pitch
 * period, as in Morise's CheapTrick, so that no trace of the recorded pitch is left.
 */
final class FrameAnalyser {
  private static final double WINDOW_PERIODS = 3;

  /** Smoothing by one harmonic blunts the formants; this much of the neighbours restores them. */
  private static final double SHARPENING = 0.15;

  /** Above this share of the sample rate, the recorder's own filter has cut the sound. */
  static final double USABLE_BAND = 0.46;

  private static final double AIR_DECIBELS_PER_OCTAVE = -12;
  private static final PiecewiseLinear TOP = new PiecewiseLinear(14_000, 0, 20_000, -30);

  private FrameAnalyser() {}

  /** Half of the time that a frame takes in. */
  static double reach(MarkedSound sound, double time) {
    return sound.periodAt(time) * WINDOW_PERIODS / 2;
  }

  /** The frame at a time, or as near to it as the window fits. Its level is against full scale. */
  static VoiceFrame frame(MarkedSound sound, double time) {
    double pitch = 1 / sound.periodAt(time);
    double[] power = powerSpectrum(sound, time);
    double binHertz = sound.rate / (2 * power.length);
    double harmonic = pitch / binHertz;
    double total = 0;
    for (int bin = (int) (0.6 * harmonic); bin < power.length; bin++) {
      total += power[bin];
    }
    // Below the fundamental there is only rumble; a lower note needs the voice to go on down.
    for (int bin = 0; bin < harmonic; bin++) {
      power[bin] = power[(int) Math.round(harmonic)] * 0.6;
    }
    double[] smooth = average(power, harmonic * 2 / 3);
    for (int bin = 0; bin < smooth.length; bin++) {
      smooth[bin] = Decibels.ofPower(smooth[bin] + total * 1e-11);
    }
    double[] decibels = average(smooth, harmonic);
    double top = USABLE_BAND * sound.rate;
    double atTop = read(average(decibels, 1500 / binHertz), (top - 750) / binHertz);
    Envelope envelope =
        Envelope.of(
            hertz -> {
              double air =
                  atTop + AIR_DECIBELS_PER_OCTAVE * Math.log(hertz / top + 1e-9) / Math.log(2);
              double airShare = Math.max(0, Math.min(1, 1 + (hertz - top) / 600));
              double heard = airShare == 1 ? 0 : sharpened(decibels, hertz / binHertz, harmonic);
              return heard + airShare * (air - heard) + TOP.at(hertz);
            });
    return new VoiceFrame(envelope, Decibels.ofPower(total));
  }

  private static double sharpened(double[] decibels, double bin, double harmonic) {
    return (1 + 2 * SHARPENING) * read(decibels, bin)
        - SHARPENING * (read(decibels, bin - harmonic) + read(decibels, bin + harmonic));
  }

  /** Scaled so that the bins add up to the mean square of the signal. */
  private static double[] powerSpectrum(MarkedSound sound, double time) {
    double reach = reach(sound, time);
    double centre = Math.max(reach, Math.min(sound.seconds() - reach, time));
    int first = (int) Math.round((centre - reach) * sound.rate);
    int length = (int) (2 * reach * sound.rate);
    float[] data = new float[Fourier.sizeFor(Math.max(length, (int) (sound.rate / 16)))];
    for (int i = 0; i < length && first + i < sound.samples.length; i++) {
      double window = 0.5 - 0.5 * Math.cos(2 * Math.PI * (i + 0.5) / length);
      data[i] = (float) (window * sound.samples[first + i]);
    }
    Fourier.forward(data);
    double scale = 2 / (0.375 * length * data.length);
    double[] power = new double[data.length / 2];
    for (int bin = 1; bin < power.length; bin++) {
      power[bin] = scale * (data[2 * bin] * data[2 * bin] + data[2 * bin + 1] * data[2 * bin + 1]);
    }
    return power;
  }

  /** A moving average, of a width that need not be whole. */
  private static double[] average(double[] values, double width) {
    double[] sums = new double[values.length + 1];
    for (int i = 0; i < values.length; i++) {
      sums[i + 1] = sums[i] + values[i];
    }
    double[] result = new double[values.length];
    for (int i = 0; i < values.length; i++) {
      double from = Math.max(0, i + 0.5 - width / 2);
      double to = Math.min(values.length, i + 0.5 + width / 2);
      result[i] = (read(sums, to) - read(sums, from)) / (to - from);
    }
    return result;
  }

  private static double read(double[] values, double position) {
    double bounded = Math.max(0, Math.min(values.length - 1, position));
    int below = Math.min((int) bounded, values.length - 2);
    return values[below] + (bounded - below) * (values[below + 1] - values[below]);
  }
}
