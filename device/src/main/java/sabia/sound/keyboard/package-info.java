/**
 * MIDI in: raw ports, serial ports, FIFOs, the ALSA sequencer and Java's MIDI devices. One thread
 * watches for keyboards, and each open port has a thread that reads it and stamps what arrives.
 */
package sabia.sound.keyboard;
