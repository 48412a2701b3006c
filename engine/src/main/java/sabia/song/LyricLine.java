package sabia.song;

/**
 * A line of a lyric, with at least one step.
 *
 * @param firstStep an index into the song's steps
 * @param endStep one past its last step
 * @param sourceLine where it stands in the user's file, from 1; 0 in a file that has no lines
 * @param startsStanza whether it is the first of its stanza
 */
public record LyricLine(int firstStep, int endStep, int sourceLine, boolean startsStanza) {}
