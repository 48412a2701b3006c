/** Japanese, from kana or romaji to sung syllables. Runs while a song is prepared. */
package sabia.language.japanese;
