/**
 * Languages whose words are transcribed whole: Spanish and Basque by letter rules, English, Swedish
 * and the rest by espeak-ng. Runs while a song is prepared.
 */
package sabia.language.transcribed;
