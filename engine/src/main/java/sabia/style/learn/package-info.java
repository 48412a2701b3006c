/** Learns a style from recordings with labels and scores. Slow: never on the audio thread. */
package sabia.style.learn;
