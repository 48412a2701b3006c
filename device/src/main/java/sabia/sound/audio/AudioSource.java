package sabia.sound.audio;

/** Makes 48 kHz stereo sound on demand. */
@FunctionalInterface
public interface AudioSource {
  /** Overwrites a stretch of both buffers. */
  void render(float[] left, float[] right, int offset, int frames);
}
