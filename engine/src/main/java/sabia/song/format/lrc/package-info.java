/** LRC timed lyrics. Runs while a song is prepared. */
package sabia.song.format.lrc;
