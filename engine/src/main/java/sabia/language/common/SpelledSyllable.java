package sabia.language.common;

import sabia.phonetics.Syllable;

/** A written syllable with its sounds. */
public record SpelledSyllable(String text, Syllable sounds, boolean stressed) {}
