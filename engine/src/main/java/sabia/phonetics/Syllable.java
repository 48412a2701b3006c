package sabia.phonetics;

import java.util.List;

/** The sounds of one note. The audio thread reads the lists by index, which allocates nothing. */
public final class Syllable {
  /** The most sounds in an onset, or in a coda. */
  public static final int MAX_CLUSTER = 6;

  private final List<Phoneme> onset;
  private final Phoneme vowel;
  private final List<Phoneme> coda;
  private final String ipa;

  /**
   * Makes a syllable of its three parts.
   *
   * @param onset the consonants and glides before the vowel, as in kw of kwɐ̃
   * @param vowel what is held
   * @param coda the glides and consonants sung on release, as in js of majs
   */
  public Syllable(List<Phoneme> onset, Phoneme vowel, List<Phoneme> coda) {
    if (!vowel.isVowel() || onset.size() > MAX_CLUSTER || coda.size() > MAX_CLUSTER) {
      throw new IllegalArgumentException("not a syllable: " + onset + vowel + coda);
    }
    this.onset = List.copyOf(onset);
    this.vowel = vowel;
    this.coda = List.copyOf(coda);
    StringBuilder symbols = new StringBuilder();
    for (Phoneme phoneme : onset) {
      symbols.append(phoneme.ipa());
    }
    symbols.append(vowel.ipa());
    for (Phoneme phoneme : coda) {
      symbols.append(phoneme.ipa());
    }
    this.ipa = symbols.toString();
  }

  /** Makes a syllable that holds the sound at this index; clusters lose what is past the limit. */
  public static Syllable around(List<Phoneme> phonemes, int vowelIndex) {
    return new Syllable(
        phonemes.subList(Math.max(0, vowelIndex - MAX_CLUSTER), vowelIndex),
        phonemes.get(vowelIndex),
        phonemes.subList(vowelIndex + 1, Math.min(phonemes.size(), vowelIndex + 1 + MAX_CLUSTER)));
  }

  public List<Phoneme> onset() {
    return onset;
  }

  public Phoneme vowel() {
    return vowel;
  }

  public List<Phoneme> coda() {
    return coda;
  }

  public String ipa() {
    return ipa;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Syllable that
        && onset.equals(that.onset)
        && vowel == that.vowel
        && coda.equals(that.coda);
  }

  @Override
  public int hashCode() {
    return ipa.hashCode();
  }

  @Override
  public String toString() {
    return ipa;
  }
}
