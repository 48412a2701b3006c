package sabia.synth;

import java.util.Arrays;

/** Where pulses overlap and add. It runs ahead of the output by the length of a pulse. */
final class OverlapAddBuffer {
  private static final int CAPACITY = 4096;
  private static final int REACH = Pulse.FRAMES + Tick.FRAMES;

  private final float[] samples = new float[CAPACITY];
  private int now;
  private int end;

  /** Adds a pulse that starts the given number of frames into this tick. */
  void add(Pulse pulse, double delayFrames, float gain) {
    int whole = (int) delayFrames;
    pulse.addTo(samples, now + whole, (float) (delayFrames - whole), gain);
    end = now + REACH;
  }

  /** Adds the noise of a pulse, within the period that it starts. */
  void addBreath(
      Pulse pulse, int delayFrames, float periodFrames, float gain, SeededRandom random) {
    pulse.addBreathTo(samples, now + delayFrames, periodFrames, gain, random);
  }

  /** Hands over this tick's samples, and moves to the next. */
  void take(float[] out) {
    System.arraycopy(samples, now, out, 0, Tick.FRAMES);
    now += Tick.FRAMES;
    if (now + REACH > CAPACITY) {
      System.arraycopy(samples, now, samples, 0, CAPACITY - now);
      Arrays.fill(samples, CAPACITY - now, CAPACITY, 0);
      end = Math.max(0, end - now);
      now = 0;
    }
  }

  boolean isEmpty() {
    return end <= now;
  }

  void clear() {
    Arrays.fill(samples, 0);
    now = 0;
    end = 0;
  }
}
