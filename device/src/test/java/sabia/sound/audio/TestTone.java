package sabia.sound.audio;

/** A sine at half of full scale, on the left; the right has its negative. */
final class TestTone implements AudioSource {
  private final double hertz;
  private long frame;

  TestTone(double hertz) {
    this.hertz = hertz;
  }

  long framesMade() {
    return frame;
  }

  @Override
  public void render(float[] left, float[] right, int offset, int frames) {
    for (int i = offset; i < offset + frames; i++) {
      left[i] = (float) (0.5 * Math.sin(2 * Math.PI * hertz * frame++ / 48_000));
      right[i] = -left[i];
    }
  }
}
