package sabia.song;

/**
 * Something in a lyric that is not sung as written.
 *
 * @param sourceLine its line in the user's file, from 1; 0 if it has none, as in a MIDI file
 */
public record LyricProblem(int sourceLine, String sentence) {
  /** As the user is told it, with the file and any line. */
  public String in(String fileName) {
    return fileName + (sourceLine > 0 ? ", line " + sourceLine : "") + ": " + sentence;
  }
}
