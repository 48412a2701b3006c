package sabia.voice.source;

import sabia.phonetics.Phoneme;

/**
 * A recording from the middle of one sound to the middle of the next.
 *
 * @param boundarySeconds about where the second sound starts
 */
public record Diphone(
    Phoneme first, Phoneme second, MarkedSound recording, double boundarySeconds) {}
