/** Reads and writes sound files. Never on the audio thread. */
package sabia.audiofile;
