/**
 * The routes for hearing, importing, recording and removing voices, and for singing a melody in.
 * Runs on the server's threads.
 */
package sabia.web.voices;
