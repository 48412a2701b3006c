/** ChordPro song sheets. Runs while a song is prepared. */
package sabia.song.format.chordpro;
