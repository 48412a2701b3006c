/**
 * Turns a draft into a song: chooses its parts, pronounces them and lays out steps. Runs while a
 * song is prepared.
 */
package sabia.song.assemble;
