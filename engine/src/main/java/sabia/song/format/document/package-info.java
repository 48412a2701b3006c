/**
 * Word processors' files, whose text is a lyric, and the refusal of other markup. Runs while a song
 * is prepared.
 */
package sabia.song.format.document;
