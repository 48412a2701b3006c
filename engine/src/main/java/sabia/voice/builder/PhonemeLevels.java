package sabia.voice.builder;

import sabia.dsp.Decibels;
import sabia.phonetics.Manner;
import sabia.phonetics.Phoneme;

/**
 * How loud each sound is sung, in decibels against a held vowel. The figures follow Brazilian
 * speech, with the weakest sounds raised as a singer raises them.
 */
final class PhonemeLevels {
  private PhonemeLevels() {}

  static double voice(Phoneme sound) {
    if (!sound.isVoiced()) {
      return Decibels.SILENT;
    }
    // These end words, after the stress, and a singer lets them fall away.
    if (sound == Phoneme.A_RAISED || sound == Phoneme.I_LAX || sound == Phoneme.U_LAX) {
      return sound == Phoneme.A_RAISED ? -3 : -7;
    }
    return switch (sound.manner()) {
      case VOWEL -> sound == Phoneme.I || sound == Phoneme.U ? -1.5 : 0;
      case GLIDE -> -3;
      case LATERAL -> -4;
      case NASAL -> -5;
      case TAP -> -11;
      case FRICATIVE -> -12;
      default -> -17;
    };
  }

  /** The loudest part of a burst or a fricative. */
  static double noise(Phoneme sound) {
    return switch (sound) {
      case R_STRONG -> -15;
      case R_FINAL -> -14;
      case SH, TSH -> -10;
      case S, TS -> -11;
      case ZH, DZH -> -15;
      case Z, DZ -> -18;
      case F -> -22;
      case V -> -29;
      case P -> -16;
      case T -> -14;
      case K -> -13;
      default -> sound.manner() == Manner.PLOSIVE ? -22 : -20;
    };
  }
}
