/** The routes for songs, their music and set lists. Runs on the server's threads. */
package sabia.web.songs;
