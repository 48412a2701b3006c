/** Brazilian Portuguese, from spelling to sung syllables. Runs while a song is prepared. */
package sabia.language.portuguese;
