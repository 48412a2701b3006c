/**
 * The playing process's side of backings and takes. It has threads of its own for the disk, and
 * leaves heavy work to child processes. Nothing here runs on the audio thread.
 */
package sabia.host.band;
