/** Copies a take's sound and calls into a ring for its writer. Runs on the audio thread. */
package sabia.take.capture;
