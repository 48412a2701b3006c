/** PATRICIA's phoneme files. Runs while a song is prepared. */
package sabia.song.format.patricia;
