package sabia.voice.label;

import sabia.phonetics.Phoneme;

/**
 * Numbers what has a model of its own. A stop has a closure and then a burst, and a pause is either
 * quiet or breath. Other sounds have one part, so that a boundary falls half way through a change.
 */
final class SoundPart {
  private static final Phoneme[] PHONEMES = Phoneme.values();

  static final int COUNT = 2 * PHONEMES.length;
  static final int QUIET = first(Phoneme.SILENCE);
  static final int BREATH = second(Phoneme.SILENCE);

  private SoundPart() {}

  static int first(Phoneme sound) {
    return 2 * sound.ordinal();
  }

  static int second(Phoneme sound) {
    return first(sound) + 1;
  }

  static boolean isSecond(int part) {
    return part % 2 == 1;
  }

  static boolean exists(int part) {
    return !isSecond(part) || part == BREATH || sound(part).isStop();
  }

  static Phoneme sound(int part) {
    return PHONEMES[part / 2];
  }

  /** How long it lasts in most singing; a vowel and a pause may last any longer. */
  static double usualSeconds(int part) {
    Phoneme sound = sound(part);
    return switch (sound.manner()) {
      case SILENCE, VOWEL -> 0.1;
      case PLOSIVE -> isSecond(part) ? 0.02 : sound.isVoiced() ? 0.04 : 0.06;
      case AFFRICATE -> isSecond(part) ? 0.06 : 0.04;
      case FRICATIVE -> sound.isVoiced() ? 0.08 : 0.11;
      case NASAL, LATERAL -> 0.06;
      case TAP -> 0.03;
      case GLIDE -> 0.07;
    };
  }
}
