/**
 * Backings: made ahead from notes or from a recording, cached on disk, and streamed to the mixer.
 * Only {@link sabia.backing.BackingStream#read} runs on the audio thread.
 */
package sabia.backing;
