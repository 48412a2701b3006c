package sabia.voice.label;

/**
 * A note that was heard.
 *
 * @param step the lyric's step whose vowel it is sung on; the notes of a melisma share one
 */
public record SungNote(int step, double startSeconds, double endSeconds, int key) {}
