/** The routes for hearing, importing and removing voices. Runs on the server's threads. */
package sabia.web.voices;
