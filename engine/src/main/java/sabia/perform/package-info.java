/**
 * The instrument: MIDI in, samples out. Runs on the audio thread; its rules, repertoire and voices
 * are immutable and made on any other.
 */
package sabia.perform;
