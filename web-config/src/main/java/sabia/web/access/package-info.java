/** Who gets in: addresses, pairing and paired phones. Runs on the server's threads. */
package sabia.web.access;
