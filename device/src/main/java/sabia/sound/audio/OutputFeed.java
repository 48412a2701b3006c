package sabia.sound.audio;

import org.jspecify.annotations.Nullable;
import sabia.synth.Synthesizer;

/** An output with all that is needed to fill it, made ahead so that playing allocates nothing. */
public final class OutputFeed {
  private final Output output;
  private final float[] left;
  private final float[] right;
  private final @Nullable Resampler resampler;

  public OutputFeed(Output output) {
    this.output = output;
    Output.Shape shape = output.shape();
    left = new float[shape.periodFrames()];
    right = new float[shape.periodFrames()];
    resampler =
        shape.rate() == Synthesizer.SAMPLE_RATE ? null : new Resampler(shape.rate(), left.length);
  }

  public Output output() {
    return output;
  }

  /** Writes one period at the output's rate, made from one call of the source. */
  public void writePeriod(AudioSource source) {
    if (resampler == null) {
      source.render(left, right, 0, left.length);
    } else {
      resampler.render(source, left, right, left.length);
    }
    output.write(left, right);
  }
}
