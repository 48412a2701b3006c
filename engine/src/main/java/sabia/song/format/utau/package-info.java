/** UTAU and OpenUtau projects. Runs while a song is prepared. */
package sabia.song.format.utau;
