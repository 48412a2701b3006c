/**
 * The settings file: read into immutable values, and changed in place. Never on the audio thread.
 */
package sabia.host.settings;
