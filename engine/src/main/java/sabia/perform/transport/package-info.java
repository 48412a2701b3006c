/** The song's own clock, for play-along and auto-sing. Runs on the audio thread. */
package sabia.perform.transport;
