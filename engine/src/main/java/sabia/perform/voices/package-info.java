/** Which voice each MIDI channel sings with. Runs on the audio thread. */
package sabia.perform.voices;
