/**
 * Fits a lyric to a melody that has more or fewer notes than it has syllables. Runs while a song is
 * prepared.
 */
package sabia.song.fit;
