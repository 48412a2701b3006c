/** The stock and imported voices, by name. Never on the audio thread. */
package sabia.voice.catalog;
