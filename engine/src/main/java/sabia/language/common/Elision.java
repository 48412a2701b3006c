package sabia.language.common;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import sabia.phonetics.Ipa;
import sabia.phonetics.Manner;
import sabia.phonetics.Phoneme;
import sabia.phonetics.Syllable;

/** Puts two syllables on one note: one vowel is held, and the other glides or goes. */
public final class Elision {
  private Elision() {}

  /**
   * In Portuguese {@code de~a} gives dʒja, {@code vi~o} viw, and {@code minha~alma} ɲaw. The first
   * ends in its linked coda, so link it to the second beforehand.
   */
  public static SpelledSyllable join(SpelledSyllable first, SpelledSyllable second) {
    Syllable before = first.sounds();
    Syllable after = second.sounds();
    List<Phoneme> between = new ArrayList<>(before.linkedCoda());
    between.addAll(after.onset());
    boolean holdsFirst = holdsFirst(first, second);
    Phoneme held = holdsFirst ? before.vowel() : after.vowel();
    Phoneme glide = Ipa.glide(holdsFirst ? after.vowel() : before.vowel());
    boolean oneVowel = before.vowel() == after.vowel() || merges(glide, held);
    boolean glides = !glide.isVowel() && (!between.isEmpty() || !oneVowel);

    List<Phoneme> phonemes = new ArrayList<>(before.onset());
    int vowelIndex = phonemes.size();
    if (holdsFirst) {
      phonemes.add(held);
      phonemes.addAll(between);
      addIf(glides, glide, phonemes);
    } else {
      addIf(glides && between.isEmpty(), glide, phonemes);
      phonemes.addAll(between);
      vowelIndex = phonemes.size();
      phonemes.add(held);
    }
    List<Phoneme> linked = new ArrayList<>(phonemes);
    linked.addAll(after.linkedCoda());
    phonemes.addAll(after.coda());
    return new SpelledSyllable(
        first.text() + "~" + second.text(),
        Syllable.around(phonemes, vowelIndex)
            .withLinkedCoda(Syllable.around(linked, vowelIndex).coda()),
        first.stressed() || second.stressed(),
        second.hyphenated());
  }

  /** Whether a consonant stands between the two vowels, so that one note cannot carry both. */
  public static boolean crossesConsonant(Syllable first, Syllable second) {
    return Stream.concat(first.coda().stream(), second.onset().stream())
        .anyMatch(phoneme -> phoneme.manner() != Manner.GLIDE);
  }

  private static boolean holdsFirst(SpelledSyllable first, SpelledSyllable second) {
    if (second.stressed()) {
      return false;
    }
    boolean firstIsOpen = Ipa.glide(first.sounds().vowel()).isVowel();
    boolean secondIsOpen = Ipa.glide(second.sounds().vowel()).isVowel();
    if (first.stressed()) {
      return firstIsOpen || !secondIsOpen || crossesConsonant(first.sounds(), second.sounds());
    }
    return firstIsOpen && !secondIsOpen && !second.sounds().vowel().isNasal();
  }

  /** A glide is not heard beside its own vowel. */
  private static boolean merges(Phoneme glide, Phoneme held) {
    Phoneme own = Ipa.nasal(glide) == Phoneme.J_NASAL ? Phoneme.I_NASAL : Phoneme.U_NASAL;
    return Ipa.nasal(held) == own;
  }

  private static void addIf(boolean wanted, Phoneme phoneme, List<Phoneme> phonemes) {
    if (wanted && (phonemes.isEmpty() || phonemes.get(phonemes.size() - 1) != phoneme)) {
      phonemes.add(phoneme);
    }
  }
}
