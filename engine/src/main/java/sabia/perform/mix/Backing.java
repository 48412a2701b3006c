package sabia.perform.mix;

/** Sound that goes with a song, at 48 kHz on its melody's timeline. */
public interface Backing {
  long frames();

  /**
   * Overwrites the start of both buffers, with silence past the end. On stage the audio thread
   * calls this, so it gives silence too rather than wait for what it has not got.
   */
  void read(long frame, float[] left, float[] right, int frames);
}
