/** UltraStar songs. Runs while a song is prepared. */
package sabia.song.format.ultrastar;
