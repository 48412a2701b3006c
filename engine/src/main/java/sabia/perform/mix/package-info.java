/** Adds a backing to the voice. Runs on the audio thread. */
package sabia.perform.mix;
