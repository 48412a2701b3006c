/**
 * The buttons, footswitch, knob and LED on a Raspberry Pi's header. Pi4J's threads only queue the
 * edges that they see; all else runs on {@code sabia-gpio}.
 */
package sabia.sound.gpio;
