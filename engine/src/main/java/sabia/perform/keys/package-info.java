/**
 * From keys and the pedal to syllables and singers: chords, legato and melisma. Runs on the audio
 * thread.
 */
package sabia.perform.keys;
