/** A step in building the Debian package. */
package sabia.service;
