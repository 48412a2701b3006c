package sabia.voice.builder;

import sabia.dsp.PiecewiseLinear;

/**
 * What a speaker's recordings need, to sound sung.
 *
 * @param formantScale how high the speaker's formants are, where a man's are 1
 * @param correction for every voiced sound
 * @param tense whether the front vowels and the glides want opening, as Italian's do
 * @param alikeDecibels how far apart two frames may be and still share a grain, to spare memory
 */
public record TimbreCorrection(
    double formantScale, SpectralShift correction, boolean tense, double alikeDecibels) {
  /** For a speaker of whom only the pitch is known, as a MIDI key. */
  public static TimbreCorrection asRecorded(double key) {
    return new TimbreCorrection(
        new PiecewiseLinear(50, 1, 60, 1.15).at(key), SpectralShift.equaliser(0, 0), false, 2.5);
  }

  /** All stock voices stay in memory, so those beside the two Portuguese ones are made smaller. */
  public TimbreCorrection compact() {
    return new TimbreCorrection(formantScale, correction, tense, 4.5);
  }
}
