package sabia.sound.audio;

/**
 * The buffer to ask a card for.
 *
 * @param periodFrames at 48 kHz
 * @param grows whether the period doubles when underruns persist
 */
public record Buffering(int periodFrames, int periods, boolean grows) {
  public static final Buffering DEFAULT = new Buffering(64, 2, true);
}
