/** MusicXML scores. Runs while a song is prepared. */
package sabia.song.format.musicxml;
