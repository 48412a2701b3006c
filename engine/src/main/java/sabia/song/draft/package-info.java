/**
 * What a song file says before it is pronounced, in terms that every format shares. Runs while a
 * song is prepared.
 */
package sabia.song.draft;
