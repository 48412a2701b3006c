package sabia.language.transcribed;

import java.util.List;
import java.util.regex.Pattern;
import sabia.language.common.SpelledSyllable;
import sabia.phonetics.Phoneme;
import sabia.phonetics.Syllable;

/** How Spanish and English words end when they run into the next. */
final class Liaison {
  private static final Pattern WRITTEN_R = Pattern.compile("(?i)re?$");

  private Liaison() {}

  static Syllable of(String language, SpelledSyllable last, Phoneme next) {
    return switch (language) {
      case "es" -> spanish(last.sounds(), next);
      case "en" -> english(last, next);
      default -> last.sounds();
    };
  }

  /**
   * An s is voiced before a voiced consonant, and an n takes the place of the consonant after it.
   */
  private static Syllable spanish(Syllable last, Phoneme next) {
    if (last.lastSound() == Phoneme.S) {
      return next.isVoiced() && !next.isVowel() ? last.linkedBy(Phoneme.Z) : last;
    } else if (last.lastSound() != Phoneme.N) {
      return last;
    }
    return switch (next) {
      case P, B, M -> last.linkedBy(Phoneme.M);
      case K, G, R_FINAL -> last.linkedBy(Phoneme.NG);
      default -> last;
    };
  }

  /** A silent r is sounded before a vowel, t and d blend with the y of you, and the is thee. */
  private static Syllable english(SpelledSyllable last, Phoneme next) {
    Syllable sounds = last.sounds();
    if (next == Phoneme.J && (sounds.lastSound() == Phoneme.T || sounds.lastSound() == Phoneme.D)) {
      return sounds.linkedBy(sounds.lastSound() == Phoneme.T ? Phoneme.TSH : Phoneme.DZH);
    } else if (!next.isVowel()) {
      return sounds;
    } else if (last.text().equalsIgnoreCase("the") && sounds.coda().isEmpty()) {
      return new Syllable(sounds.onset(), Phoneme.I, List.of());
    }
    boolean silentR =
        sounds.coda().isEmpty()
            && sounds.vowel() != Phoneme.SCHWA_WITH_R
            && !sounds.onset().contains(Phoneme.R_SMOOTH)
            && WRITTEN_R.matcher(last.text()).find();
    return silentR ? sounds.linkedBy(Phoneme.R_SMOOTH) : sounds;
  }
}
