/**
 * Sings scores and takes into sound files, as the keyboard would or looking ahead. Runs on the
 * caller's thread.
 */
package sabia.render;
