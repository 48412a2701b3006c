/**
 * The host's side of the running instrument: what it hands to the sound process, and reads back.
 * Any of the host's threads may call it.
 */
package sabia.host.stage;
