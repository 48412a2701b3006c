/**
 * Gives a stored song the melody that was sung or played for it, by writing it in the lyric's front
 * matter. Never on the audio thread.
 */
package sabia.library.melody;
