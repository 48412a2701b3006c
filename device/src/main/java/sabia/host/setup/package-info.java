/**
 * What {@code sabia setup} does to the machine: plans changes to the boot files, the settings and
 * the hotspot, makes them, and takes them back. It runs on the command's thread.
 */
package sabia.host.setup;
