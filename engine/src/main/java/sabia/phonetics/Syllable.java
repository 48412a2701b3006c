package sabia.phonetics;

import java.util.ArrayList;
import java.util.List;

/** The sounds of one note. The audio thread reads the lists by index, which allocates nothing. */
public final class Syllable {
  /** The most sounds in an onset, or in a coda. */
  public static final int MAX_CLUSTER = 6;

  private final List<Phoneme> onset;
  private final Phoneme vowel;
  private final List<Phoneme> coda;
  private final List<Phoneme> linkedCoda;
  private final String ipa;

  /**
   * Makes a syllable of its three parts.
   *
   * @param onset the consonants and glides before the vowel, as in kw of kwɐ̃
   * @param vowel what is held
   * @param coda the glides and consonants sung on release, as in js of majs
   */
  public Syllable(List<Phoneme> onset, Phoneme vowel, List<Phoneme> coda) {
    this(onset, vowel, coda, coda);
  }

  /** Makes a syllable that ends otherwise when it runs into the next: see {@link #linkedCoda}. */
  public Syllable(
      List<Phoneme> onset, Phoneme vowel, List<Phoneme> coda, List<Phoneme> linkedCoda) {
    if (!vowel.isVowel()
        || Math.max(onset.size(), Math.max(coda.size(), linkedCoda.size())) > MAX_CLUSTER) {
      throw new IllegalArgumentException("not a syllable: " + onset + vowel + coda);
    }
    this.onset = List.copyOf(onset);
    this.vowel = vowel;
    this.coda = List.copyOf(coda);
    this.linkedCoda = linkedCoda.equals(coda) ? this.coda : List.copyOf(linkedCoda);
    this.ipa = symbols(onset, vowel, coda);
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

  /**
   * The coda as it is sung when the next syllable follows with no rest: the s of mais is z before
   * amor. It may have sounds that the coda lacks, as the m that a hum turns into before a p.
   */
  public List<Phoneme> linkedCoda() {
    return linkedCoda;
  }

  public Syllable withLinkedCoda(List<Phoneme> linked) {
    return linked.equals(linkedCoda) ? this : new Syllable(onset, vowel, coda, linked);
  }

  /** With this sound for the coda's last, when it runs into the next syllable. */
  public Syllable linkedBy(Phoneme last) {
    List<Phoneme> linked = new ArrayList<>(coda.subList(0, Math.max(0, coda.size() - 1)));
    linked.add(last);
    return withLinkedCoda(linked);
  }

  public Phoneme firstSound() {
    return onset.isEmpty() ? vowel : onset.get(0);
  }

  public Phoneme lastSound() {
    return coda.isEmpty() ? vowel : coda.get(coda.size() - 1);
  }

  /** This onset and vowel, with the other's coda and linked coda. */
  public Syllable withEndingOf(Syllable other) {
    return new Syllable(onset, vowel, other.coda, other.linkedCoda);
  }

  /** As it is sung before a rest. */
  public String ipa() {
    return ipa;
  }

  /** As it is sung when the next syllable follows with no rest. */
  public String linkedIpa() {
    boolean shapedHum = vowel == Phoneme.HUM && coda.isEmpty() && linkedCoda.size() == 1;
    return shapedHum ? linkedCoda.get(0).ipa() + "\u0329" : symbols(onset, vowel, linkedCoda);
  }

  private static String symbols(List<Phoneme> onset, Phoneme vowel, List<Phoneme> coda) {
    StringBuilder symbols = new StringBuilder();
    for (Phoneme phoneme : onset) {
      symbols.append(phoneme.ipa());
    }
    symbols.append(vowel.ipa());
    for (Phoneme phoneme : coda) {
      symbols.append(phoneme.ipa());
    }
    return symbols.toString();
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Syllable that
        && onset.equals(that.onset)
        && vowel == that.vowel
        && coda.equals(that.coda)
        && linkedCoda.equals(that.linkedCoda);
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
