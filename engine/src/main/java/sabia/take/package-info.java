/**
 * Takes: what was played, as a MIDI file and on disk. One thread writes them; any may list them.
 */
package sabia.take;
