/**
 * What all languages share: the interface, espeak-ng, tables and elision. Runs while a song is
 * prepared.
 */
package sabia.language.common;
