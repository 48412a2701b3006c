/**
 * The running instrument, and the one place where its parts are wired together. Nothing here runs
 * on the audio thread unless it says so.
 */
package sabia.host.stage;
