package sabia.voice.source;

import java.util.Arrays;

/** Mono speech and its pitch marks. Times are in seconds. */
public final class MarkedSound {
  private static final double LONGEST_PERIOD = 1 / 60.0;
  private static final double SHORTEST_PERIOD = 1 / 1200.0;

  public final float[] samples;
  public final double rate;
  private final double[] marks;

  /** Takes two or more marks, in order. Only their spacing matters, not their phase. */
  public MarkedSound(float[] samples, double rate, double[] marks) {
    this.samples = samples;
    this.rate = rate;
    this.marks = marks;
  }

  public double seconds() {
    return samples.length / rate;
  }

  public double periodAt(double time) {
    int after = markAfter(time);
    return Math.max(SHORTEST_PERIOD, Math.min(LONGEST_PERIOD, marks[after] - marks[after - 1]));
  }

  /** The pitch as a MIDI key. */
  public double keyAt(double time) {
    return 69 - 12 * Math.log(440 * periodAt(time)) / Math.log(2);
  }

  /** The same tape played at another speed, which scales every formant. */
  MarkedSound atSpeed(double speed) {
    return new MarkedSound(
        samples, rate * speed, Arrays.stream(marks).map(t -> t / speed).toArray());
  }

  /** A copy of the part between two times, with silence for what lies outside the recording. */
  MarkedSound slice(double from, double to) {
    int first = (int) Math.round(from * rate);
    float[] part = new float[(int) Math.round((to - from) * rate)];
    for (int i = Math.max(0, -first); i < part.length && first + i < samples.length; i++) {
      part[i] = samples[first + i];
    }
    double[] inside = Arrays.copyOfRange(marks, markAfter(from) - 1, markAfter(to) + 1);
    return new MarkedSound(part, rate, Arrays.stream(inside).map(t -> t - from).toArray());
  }

  private int markAfter(double time) {
    int found = Arrays.binarySearch(marks, time);
    return Math.max(1, Math.min(marks.length - 1, found < 0 ? -found - 1 : found));
  }
}
