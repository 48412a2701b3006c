/** How long consonants and vowels last, live and from a score. Runs on the audio thread. */
package sabia.perform.timing;
