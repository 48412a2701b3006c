package sabia.perform.transport;

/**
 * The song's clock, and the recorder.
 *
 * @param seconds on the melody's timeline; while stopped, where MIDI Continue would go on from
 */
public record Playback(State state, double seconds, boolean recording) {
  /** Who moves through the words. */
  public enum State {
    /** The keys do, and the backing is silent. */
    STOPPED,
    /** The clock does, and the keys sing. */
    PLAY_ALONG,
    /** The melody sings itself. */
    AUTO_SING
  }
}
