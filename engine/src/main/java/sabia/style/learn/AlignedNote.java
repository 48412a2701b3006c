package sabia.style.learn;

import org.jspecify.annotations.Nullable;
import sabia.phonetics.Phoneme;

/**
 * A note of a score, where the singer sang it. Times are the vowel's, in seconds.
 *
 * @param key in the singer's own octave and key
 * @param onset the sound before the vowel; null if the vowel goes on from the last note
 * @param onsetSeconds that sound's length, if it is a consonant; else NaN
 * @param next the sound after the vowel; null if the vowel goes on
 */
record AlignedNote(
    int key,
    double start,
    double end,
    Phoneme vowel,
    @Nullable Phoneme onset,
    double onsetSeconds,
    @Nullable Phoneme next,
    boolean stressed) {}
