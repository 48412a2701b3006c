/**
 * Joins the phone page to the running instrument. The server's threads run it, but for the writing
 * half of {@link sabia.host.phone.SoundRing}, which the audio thread does.
 */
package sabia.host.phone;
