/**
 * Following and steering the performance: status, settings and the live channel. Runs on the
 * server's threads.
 */
package sabia.web.stage;
