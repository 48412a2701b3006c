package sabia.voice.catalog;

import java.util.Map;
import sabia.dsp.PiecewiseLinear;
import sabia.phonetics.Phoneme;
import sabia.voice.builder.SpectralShift;
import sabia.voice.builder.TimbreCorrection;

/**
 * What turns the two Italian speakers into Brazilian singers. The shifts are those under which a
 * Brazilian recogniser best understood their words, at their own pitch and an octave up. Above 7
 * kHz, where nothing was recorded, the air is raised towards a singer's.
 */
final class ItalianTimbres {
  /** She speaks as a soprano. A slower tape makes an alto, whose formants stay above his. */
  static final double ALTO_SPEED = 0.88;

  private ItalianTimbres() {}

  static TimbreCorrection alto() {
    return new TimbreCorrection(
        1.06,
        new SpectralShift(
            new PiecewiseLinear(500, 0, 800, 20, 1500, 75, 2500, 170, 3500, 170, 6000, 0),
            new PiecewiseLinear(
                200, -6, 450, 0, 1200, 0, 2500, 2, 3500, 4, 5500, 7, 6800, 7, 8000, 16)),
        Map.ofEntries(
            vowel(Phoneme.I, 300, 0, 2200, -100, -1, 0),
            vowel(Phoneme.I_LAX, 400, 40, 2200, -135, 2, 0),
            vowel(Phoneme.E, 400, 55, 2000, -240, -3, -2),
            vowel(Phoneme.E_OPEN, 550, 35, 1900, 45, 0, 0),
            vowel(Phoneme.A, 750, -15, 1300, -20, 0, 0),
            vowel(Phoneme.O_OPEN, 570, 40, 950, 30, 0, 0),
            vowel(Phoneme.O, 420, 15, 850, 45, -2, 1),
            vowel(Phoneme.U_LAX, 400, 45, 900, 85, -1, 0),
            vowel(Phoneme.U, 320, -10, 800, -5, 2, -2),
            vowel(Phoneme.J, 400, 70, 2200, -150, 0, 5),
            vowel(Phoneme.W, 400, 90, 900, 120, 0, 6)),
        2.5);
  }

  /** His recordings are dull above 4 kHz. */
  static TimbreCorrection baritone() {
    return new TimbreCorrection(
        1,
        SpectralShift.equaliser(
            150, -1, 400, 0, 1200, -1, 2500, 0, 3500, 1, 4500, 8, 6800, 8, 8000, 10),
        Map.ofEntries(
            vowel(Phoneme.I, 300, -25, 2200, 80, 3, -1),
            vowel(Phoneme.I_LAX, 400, 20, 2200, -135, 0, 3),
            vowel(Phoneme.E, 400, 30, 2000, -75, -2, 3),
            vowel(Phoneme.E_OPEN, 550, 50, 1900, 10, 0, 0),
            vowel(Phoneme.A, 750, -5, 1300, -30, 0, 0),
            vowel(Phoneme.O_OPEN, 570, -25, 950, 25, 0, 0),
            vowel(Phoneme.O, 420, 15, 850, 100, 3, 2),
            vowel(Phoneme.U_LAX, 400, 45, 900, 65, 1, 5),
            vowel(Phoneme.U, 320, 5, 800, 65, 4, -5),
            vowel(Phoneme.J, 400, 70, 2200, -150, 0, 5),
            vowel(Phoneme.W, 400, 90, 900, 120, 0, 6)),
        2.5);
  }

  /** As {@link SpectralShift#vowel} takes them. */
  private static Map.Entry<Phoneme, SpectralShift> vowel(
      Phoneme sound, int first, int firstRise, int second, int secondRise, int bass, int treble) {
    return Map.entry(
        sound, SpectralShift.vowel(first, firstRise, second, secondRise, bass, treble));
  }
}
