package sabia.voice.builder;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import sabia.dsp.Decibels;
import sabia.dsp.PiecewiseLinear;
import sabia.voice.GrainColour;

/** The colour of a voiced sound, free of its pitch and loudness: decibels from 0 to 24 kHz. */
final class Envelope {
  static final int BINS = 513;
  static final double BIN_HERTZ = 24_000.0 / (BINS - 1);
  static final Envelope FLAT = of(hertz -> 0);

  /** Vowels differ below 4 kHz. */
  private static final int COMPARED_BINS = (int) (4000 / BIN_HERTZ);

  private static final int COLOUR_BANDS = 48;

  private final float[] decibels;

  private Envelope(float[] decibels) {
    this.decibels = decibels;
  }

  /** Samples a function from hertz to decibels, and brings its total power to 0 dB. */
  static Envelope of(DoubleUnaryOperator spectrum) {
    float[] decibels = new float[BINS];
    double power = 0;
    for (int bin = 0; bin < BINS; bin++) {
      decibels[bin] = (float) spectrum.applyAsDouble(bin * BIN_HERTZ);
      power += bin < 2 * COMPARED_BINS ? Decibels.toAmplitude(2 * decibels[bin]) : 0;
    }
    float total = (float) Decibels.ofPower(power);
    for (int bin = 0; bin < BINS; bin++) {
      decibels[bin] -= total;
    }
    return new Envelope(decibels);
  }

  static Envelope mean(List<Envelope> envelopes) {
    double[] sums = new double[BINS];
    for (Envelope envelope : envelopes) {
      for (int bin = 0; bin < BINS; bin++) {
        sums[bin] += envelope.decibels[bin];
      }
    }
    return of(hertz -> sums[(int) Math.round(hertz / BIN_HERTZ)] / envelopes.size());
  }

  double at(double hertz) {
    double position = Math.max(0, Math.min(BINS - 1.001, hertz / BIN_HERTZ));
    int bin = (int) position;
    return decibels[bin] + (position - bin) * (decibels[bin + 1] - decibels[bin]);
  }

  Envelope towards(Envelope other, double share) {
    if (share <= 0 || other == this) {
      return this;
    }
    return share >= 1 ? other : of(hertz -> at(hertz) + share * (other.at(hertz) - at(hertz)));
  }

  /** Applies an equaliser, from hertz to decibels. */
  Envelope filtered(PiecewiseLinear gain) {
    return of(hertz -> at(hertz) + gain.at(hertz));
  }

  /** The {@link GrainColour} of the band from 200 Hz to 5.5 kHz, on a scale like the ear's. */
  long colour() {
    double[] terms = new double[GrainColour.TERMS];
    for (int band = 0; band < COLOUR_BANDS; band++) {
      double along = (band + 0.5) / COLOUR_BANDS;
      double level = at(900 * Math.pow(6200 / 900.0, along) - 700);
      for (int term = 0; term < terms.length; term++) {
        terms[term] += level * Math.cos(Math.PI * (term + 1) * along) * Math.sqrt(2) / COLOUR_BANDS;
      }
    }
    return GrainColour.of(terms);
  }

  /** The RMS difference in decibels, where vowels differ. */
  double distanceTo(Envelope other) {
    double sum = 0;
    for (int bin = 2; bin < COMPARED_BINS; bin++) {
      double difference = decibels[bin] - other.decibels[bin];
      sum += difference * difference;
    }
    return Math.sqrt(sum / (COMPARED_BINS - 2));
  }
}
