/**
 * The sound process: the instrument, its devices, and the thread that obeys the host. Once it
 * plays, it allocates only for what the host hands over and for devices that come or go.
 */
package sabia.sound.server;
