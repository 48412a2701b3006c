package sabia.perform.timing;

/** Follows a player through a written melody, and tells when the next key should come. */
public final class TempoFollower {
  /** A key this near to when it was expected is on time: some frames, and a share of the note. */
  private static final int ON_TIME_FRAMES = 60 * FrameTimes.PER_MILLI;

  private static final double ON_TIME_SHARE = 0.1;

  /** The tempo is the mean over about this much of the melody. */
  private static final double MEMORY_FRAMES = 2500 * FrameTimes.PER_MILLI;

  private long lastPlayed;
  private long lastWritten;
  private double played;
  private double written;

  /** Whether the last key came when it was expected. */
  private boolean confident;

  public void forget() {
    played = 0;
    written = 0;
    confident = false;
  }

  /**
   * Takes a key, and the written start of its note.
   *
   * @param joined whether it is the next note after the last, with no rest between
   */
  public void struck(long now, long writtenStart, boolean joined) {
    double took = (double) (now - lastPlayed);
    double length = (double) (writtenStart - lastWritten);
    if (joined && length > 0) {
      double expected = written == 0 ? length : length * played / written;
      boolean onTime = Math.abs(took - expected) <= ON_TIME_FRAMES + ON_TIME_SHARE * expected;
      // One odd note, such as a fermata, is no new tempo; a second in a row is.
      if (onTime || !confident) {
        double kept = onTime ? Math.exp(-length / MEMORY_FRAMES) : 0;
        played = kept * played + took;
        written = kept * written + length;
      }
      confident = onTime;
    }
    lastPlayed = now;
    lastWritten = writtenStart;
  }

  /**
   * When the note of a written start should be struck; never, while the player is hard to follow.
   */
  public long expected(long writtenStart) {
    return !confident
        ? FrameTimes.NEVER
        : lastPlayed + Math.round((writtenStart - lastWritten) * played / written);
  }
}
