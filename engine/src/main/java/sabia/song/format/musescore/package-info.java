/**
 * MuseScore's own files, which are read by way of MusicXML's elements. Runs while a song is
 * prepared.
 */
package sabia.song.format.musescore;
