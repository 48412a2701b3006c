/** Turns recordings into voicebanks. Slow and allocating: never on the audio thread. */
package sabia.voice.builder;
