/** The routes for large files: backups, renders and takes. Runs on the server's threads. */
package sabia.web.downloads;
