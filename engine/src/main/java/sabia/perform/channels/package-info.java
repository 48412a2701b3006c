/**
 * Sorts what keyboards send by its channel: the player's keys from an arranger's band, a choice of
 * song from a set-up, and MPE's notes from their zone. Runs on the audio thread.
 */
package sabia.perform.channels;
