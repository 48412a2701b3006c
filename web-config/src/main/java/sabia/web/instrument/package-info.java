/** The running instrument, as the routes see it. Runs on the server's threads. */
package sabia.web.instrument;
