/**
 * What all routes share: JSON, errors, uploads, limits and long jobs. Runs on the server's threads.
 */
package sabia.web.http;
