package sabia.voice.builder;

import sabia.dsp.PiecewiseLinear;

/**
 * Moves and weighs the parts of a spectrum, as in turning one vowel into another. Frequencies are a
 * man's.
 *
 * @param moves from where a part of the spectrum should end up, to how far above that it is now
 * @param gains from hertz to decibels
 */
public record SpectralShift(PiecewiseLinear moves, PiecewiseLinear gains) {
  /** One that moves nothing. Takes hertz, decibels, hertz, decibels and so on. */
  public static SpectralShift equaliser(double... points) {
    return new SpectralShift(new PiecewiseLinear(0, 0), new PiecewiseLinear(points));
  }

  /** Raises two formants by some hertz, and the bass and the treble by some decibels. */
  public static SpectralShift vowel(
      double first,
      double firstRise,
      double second,
      double secondRise,
      double bass,
      double treble) {
    return new SpectralShift(
        new PiecewiseLinear(100, 0, first, -firstRise, second, -secondRise, 4500, 0),
        new PiecewiseLinear(150, bass, 500, 0, 1800, treble));
  }

  /** Applies a share of it, for a voice whose formants are the given times as high as a man's. */
  Envelope apply(Envelope envelope, double share, double formantScale) {
    return Envelope.of(
        hertz -> {
          double asMan = hertz / formantScale;
          return envelope.at(hertz + share * formantScale * moves.at(asMan))
              + share * gains.at(asMan);
        });
  }
}
