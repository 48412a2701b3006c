/** Mandarin, from characters, pinyin or zhuyin to sung syllables. Runs while a song is prepared. */
package sabia.language.mandarin;
