package sabia.synth;

/** The step in which the voice is made: controls move, and pulses are laid down, once a tick. */
final class Tick {
  static final int FRAMES = 64;
  static final float FRAMES_PER_MILLI = Synthesizer.SAMPLE_RATE / 1000f;
  static final float MILLIS = FRAMES / FRAMES_PER_MILLI;

  private Tick() {}
}
