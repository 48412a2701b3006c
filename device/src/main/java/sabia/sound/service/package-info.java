/** Tells systemd that the sound process plays, from a thread of its own. */
package sabia.sound.service;
