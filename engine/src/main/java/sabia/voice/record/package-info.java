/**
 * Guided recording: the script to sing, the checks of each take, and the folder that keeps them.
 * Never on the audio thread.
 */
package sabia.voice.record;
