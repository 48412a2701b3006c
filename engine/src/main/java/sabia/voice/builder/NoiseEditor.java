package sabia.voice.builder;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import sabia.dsp.Decibels;
import sabia.dsp.Fourier;
import sabia.dsp.PiecewiseLinear;
import sabia.voice.source.MarkedSound;

/** Makes and edits the noise of consonants and breath, at 48 kHz. */
final class NoiseEditor {
  static final double RATE = 48_000;

  /** Air is this much of the top of the recorded band, folded back and forth above it. */
  private static final double FOLDED_HERTZ = 2200;

  private static final double AIR_DECIBELS_PER_HERTZ = -1.8 / 1000;
  private static final double TOP_HERTZ = 19_000;

  private NoiseEditor() {}

  /**
   * A recording resampled, with nothing below the given frequency, and with air above the band that
   * it was recorded in. Folding keeps the timing of the sound, so a burst stays a burst.
   */
  static float[] of(MarkedSound sound, double lowestHertz) {
    int frames = frames(sound.seconds());
    int size = Fourier.sizeFor(sound.samples.length + 256);
    float[] narrow = Arrays.copyOf(sound.samples, size);
    float[] wide = new float[2 * (int) Math.round(size * RATE / sound.rate / 2)];
    Fourier.forward(narrow);
    double binHertz = sound.rate / size;
    int top = (int) (FrameAnalyser.USABLE_BAND * size);
    int fold = (int) (FOLDED_HERTZ / binHertz);
    for (int bin = 1; bin < TOP_HERTZ / binHertz; bin++) {
      int over = Math.max(0, bin - top);
      boolean mirrored = over > 0 && (over / fold) % 2 == 0;
      int source = over == 0 ? bin : mirrored ? top - over % fold : top - fold + over % fold;
      double highPass = 1 / Math.sqrt(1 + Math.pow(lowestHertz / (bin * binHertz), 8));
      double air = Decibels.toAmplitude(AIR_DECIBELS_PER_HERTZ * over * binHertz);
      float gain = (float) (highPass * air * wide.length / size);
      wide[2 * bin] = gain * narrow[2 * source];
      wide[2 * bin + 1] = (mirrored ? -gain : gain) * narrow[2 * source + 1];
    }
    Fourier.inverse(wide);
    return Arrays.copyOf(wide, frames);
  }

  /** Random noise with an RMS of 1 and the given spectrum, from hertz to decibels. */
  static float[] shaped(double seconds, DoubleUnaryOperator spectrum, long seed) {
    float[] data = new float[Fourier.sizeFor(frames(seconds))];
    Random random = new Random(seed);
    for (int bin = 1; bin < data.length / 2; bin++) {
      double gain = Decibels.toAmplitude(spectrum.applyAsDouble(bin * RATE / data.length));
      data[2 * bin] = (float) (gain * random.nextGaussian());
      data[2 * bin + 1] = (float) (gain * random.nextGaussian());
    }
    Fourier.inverse(data);
    float[] noise = Arrays.copyOf(data, frames(seconds));
    return louder(noise, -decibels(noise));
  }

  /** The part between two times, as far as there is one. */
  static float[] slice(float[] noise, double from, double to) {
    int start = Math.max(0, Math.min(noise.length, frames(from)));
    return Arrays.copyOfRange(noise, start, Math.max(start, Math.min(noise.length, frames(to))));
  }

  static float[] reversed(float[] noise) {
    float[] result = new float[noise.length];
    for (int i = 0; i < noise.length; i++) {
      result[i] = noise[noise.length - 1 - i];
    }
    return result;
  }

  static float[] louder(float[] noise, double decibels) {
    return withGain(noise, new PiecewiseLinear(0, Decibels.toAmplitude(decibels)));
  }

  /** Applies a gain that runs from seconds to amplitude. */
  static float[] withGain(float[] noise, PiecewiseLinear gain) {
    float[] result = new float[noise.length];
    for (int i = 0; i < noise.length; i++) {
      result[i] = (float) (noise[i] * gain.at(i / RATE));
    }
    return result;
  }

  /** The level of the loudest stretch of the given length. */
  static double loudest(float[] noise, double seconds) {
    double loudest = decibels(slice(noise, 0, seconds));
    for (double from = 0; from + seconds < noise.length / RATE; from += seconds / 4) {
      loudest = Math.max(loudest, decibels(slice(noise, from, from + seconds)));
    }
    return loudest;
  }

  static double decibels(float[] noise) {
    double sum = 0;
    for (float sample : noise) {
      sum += sample * sample;
    }
    return Decibels.ofPower(sum / Math.max(1, noise.length));
  }

  static int frames(double seconds) {
    return (int) Math.round(seconds * RATE);
  }
}
