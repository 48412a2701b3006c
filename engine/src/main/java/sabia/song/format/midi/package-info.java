/** MIDI and karaoke files. Runs while a song is prepared. */
package sabia.song.format.midi;
