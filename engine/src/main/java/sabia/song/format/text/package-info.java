/** Ordinary lyrics, with optional front matter. Runs while a song is prepared. */
package sabia.song.format.text;
