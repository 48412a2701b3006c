package sabia.voice.builder;

import java.util.Map;
import sabia.dsp.PiecewiseLinear;
import sabia.phonetics.Phoneme;

/**
 * What a speaker's recordings need, to sound sung.
 *
 * @param formantScale how high the speaker's formants are, where a man's are 1
 * @param correction for every voiced sound
 * @param vowels for single vowels and glides; for one that is derived, in place of the usual shift
 * @param alikeDecibels how far apart two frames may be and still share a grain, to spare memory
 */
public record TimbreCorrection(
    double formantScale,
    SpectralShift correction,
    Map<Phoneme, SpectralShift> vowels,
    double alikeDecibels) {
  /** For a speaker of whom only the pitch is known, as a MIDI key. */
  public static TimbreCorrection asRecorded(double key) {
    return new TimbreCorrection(
        new PiecewiseLinear(50, 1, 60, 1.15).at(key), SpectralShift.equaliser(0, 0), Map.of(), 2.5);
  }

  /** All stock voices stay in memory, so those beside the two Portuguese ones are made smaller. */
  public TimbreCorrection compact() {
    return new TimbreCorrection(formantScale, correction, vowels, 4.5);
  }
}
