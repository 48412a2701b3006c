/**
 * Where sound goes: ALSA, Java Sound or a WAV file. Outputs are found, opened and closed while
 * preparing; the audio thread only starts them, waits for room and writes.
 */
package sabia.sound.audio;
