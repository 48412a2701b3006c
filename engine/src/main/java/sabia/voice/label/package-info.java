/**
 * Finds where the sounds and notes of a lyric lie in a recording, with models that start from the
 * stock voices and are trained on the singer. Never on the audio thread.
 */
package sabia.voice.label;
