/**
 * All that the sound process and the host have in common: their shared memory, and what passes
 * through it. Neither ever waits for the other here.
 */
package sabia.link;
