/**
 * Plays in real time. Each producer of events has an {@link sabia.sound.live.EventInlet}; the audio
 * thread drains them all into the instrument; a keeper thread finds it a sound card.
 */
package sabia.sound.live;
