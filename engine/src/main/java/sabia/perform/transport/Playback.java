package sabia.perform.transport;

/**
 * The song's clock, the section that is repeated, and the recorder.
 *
 * @param seconds on the melody's timeline; while stopped, where MIDI Continue would go on from
 * @param loopFirst the first step of the section that is repeated
 * @param loopEnd one past its last; 0 if there is none
 */
public record Playback(State state, double seconds, boolean recording, int loopFirst, int loopEnd) {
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
