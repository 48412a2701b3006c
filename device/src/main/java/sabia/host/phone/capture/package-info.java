/** Records from the sound cards for the page. Runs on the server's threads. */
package sabia.host.phone.capture;
