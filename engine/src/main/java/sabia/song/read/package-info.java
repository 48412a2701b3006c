/**
 * The way in for a user's song file: finds its format, and has it assembled. Runs while a song is
 * prepared.
 */
package sabia.song.read;
