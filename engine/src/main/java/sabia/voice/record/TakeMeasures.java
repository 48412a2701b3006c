package sabia.voice.record;

import java.util.Arrays;
import java.util.stream.IntStream;
import sabia.audiofile.MonoSound;
import sabia.voice.source.PitchTrack;

/** The level, noise and pitch of a few seconds of singing. */
final class TakeMeasures {
  private static final double STEP_SECONDS = 0.01;
  private static final double WINDOW_SECONDS = 0.1;

  /** The builder leaves out what is below this, so it is no noise. */
  private static final double RUMBLE_HERTZ = 80;

  private static final float FULL_SCALE = 0.99f;

  /** Fewer samples than this at full scale are a normalised peak, or a click. */
  private static final int FEWEST_CLIPPED = 12;

  private static final double QUIETEST_DECIBELS = -55;
  private static final double SHORTEST_VOICE_SECONDS = 0.4;

  /** Hum and voices from next door have a pitch too, but are this far below the singing. */
  private static final double SINGING_DECIBELS = 25;

  private final int clipped;
  private final double loudDecibels;
  private final double floorDecibels;

  /** Of each voiced step, in rising order. */
  private final double[] keys;

  TakeMeasures(MonoSound sound) {
    float[] samples = sound.samples();
    clipped =
        (int)
            IntStream.range(0, samples.length)
                .filter(i -> Math.abs(samples[i]) >= FULL_SCALE)
                .count();
    double[] levels = levels(samples, sound.rate());
    // A microphone that has just been opened gives zeros, which say nothing of the room.
    double[] sorted =
        Arrays.stream(levels).dropWhile(level -> level < -100).skip(2).sorted().toArray();
    floorDecibels = sorted.length == 0 ? -120 : sorted[0];
    loudDecibels = sorted.length == 0 ? -120 : sorted[Math.max(0, sorted.length - 4)];
    PitchTrack pitch = new PitchTrack(samples, sound.rate());
    int stepsPerWindow = (int) Math.round(WINDOW_SECONDS / STEP_SECONDS);
    keys =
        IntStream.range(0, levels.length * stepsPerWindow)
            .filter(step -> levels[step / stepsPerWindow] > loudDecibels - SINGING_DECIBELS)
            .mapToDouble(step -> pitch.hertzAt(step * STEP_SECONDS))
            .filter(hertz -> hertz > 0)
            .map(hertz -> 69 + 12 * Math.log(hertz / 440) / Math.log(2))
            .sorted()
            .toArray();
  }

  boolean isSilent() {
    return loudDecibels < QUIETEST_DECIBELS || keys.length * STEP_SECONDS < SHORTEST_VOICE_SECONDS;
  }

  boolean isClipped() {
    return clipped >= FEWEST_CLIPPED;
  }

  /** From the quietest tenth of a second to the singing. */
  double decibelsOverNoise() {
    return loudDecibels - floorDecibels;
  }

  /** The MIDI key below which this share of the singing lies. It must not be silent. */
  double key(double share) {
    return keys[(int) (share * (keys.length - 1))];
  }

  private static double[] levels(float[] samples, double rate) {
    int window = (int) (WINDOW_SECONDS * rate);
    double follow = 1 - Math.exp(-2 * Math.PI * RUMBLE_HERTZ / rate);
    double[] levels = new double[samples.length / window];
    double first = 0;
    double second = 0;
    for (int at = 0; at < levels.length; at++) {
      double energy = 0;
      for (int i = at * window; i < (at + 1) * window; i++) {
        first += follow * (samples[i] - first);
        second += follow * (samples[i] - first - second);
        energy += Math.pow(samples[i] - first - second, 2);
      }
      levels[at] = 10 * Math.log10(energy / window + 1e-12);
    }
    return levels;
  }
}
