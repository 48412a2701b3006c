/**
 * The playing rules, and what controllers, bound keys and buttons ask for. Runs on the audio
 * thread.
 */
package sabia.perform.control;
