package sabia.song;

import sabia.phonetics.Syllable;

/**
 * What one key sings.
 *
 * @param text the spelling, as the lyric shows it
 * @param sounds the syllable; for a hold, the syllable that is being held
 * @param startsWord whether a space comes before it
 * @param hold whether it keeps the vowel of the step before for one more note ({@code _})
 * @param stressed whether it has its word's stress; false for a hold, and where that is not known
 */
public record Step(
    String text, Syllable sounds, boolean startsWord, boolean hold, boolean stressed) {
  public Step(String text, Syllable sounds, boolean startsWord, boolean hold) {
    this(text, sounds, startsWord, hold, false);
  }

  public Step withSounds(Syllable other) {
    return new Step(text, other, startsWord, hold, stressed);
  }
}
