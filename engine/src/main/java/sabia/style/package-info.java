/**
 * How a singer moves through notes, as statistics. A model is made while preparing and is
 * immutable; the audio thread reads it.
 */
package sabia.style;
