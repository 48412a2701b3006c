package sabia.synth;

import java.util.Arrays;
import sabia.voice.Grain;

/** The tract's grain, fitted to one singer's pitch and ready to be placed between samples. */
final class Pulse {
  /** A grain, with room for the interpolator's four taps. */
  static final int FRAMES = Grain.FRAMES + 3;

  /** The voice's energy lies below 6 kHz, so every fourth sample is enough to measure it. */
  private static final int STRIDE = 4;

  /** Periods (of 230 and 330 Hz) between which the fundamental comes to be supported. */
  private static final float SUPPORT_FROM_FRAMES = 209;

  private static final float SUPPORT_FULL_FRAMES = 145;
  private static final float SUPPORT = 0.45f;

  /** The bandwidth that is added on the highest notes, as a share of their pitch. */
  private static final float WIDEN = 0.1f;

  /** The period (of 150 Hz) below which harmonics are far enough apart to miss a formant. */
  private static final float WIDEN_FROM_FRAMES = 320;

  /** The damping is worked out anew once the added bandwidth has moved by this share. */
  private static final float REDAMP = 0.03f;

  /** Where in a grain the formants are struck. */
  private static final int STRIKE_FRAME = 90;

  private final float[] now = new float[FRAMES];
  private final float[] damping = new float[FRAMES];
  private final PulseBreath breath = new PulseBreath();
  private float dampedCyclesPerFrame;
  private float unitGain;

  Pulse() {
    Arrays.fill(damping, 1);
  }

  /** A recorded sustain was sung near its pitch, so only the made share is helped on high notes. */
  void fit(Tract tract, float periodFrames, float breathAmount, float madeShare) {
    System.arraycopy(tract.shape(), 0, now, 0, Grain.FRAMES);
    float height =
        madeShare * Math.max(0, Math.min(1, 1.5f * (1 - periodFrames / WIDEN_FROM_FRAMES)));
    if (height > 0) {
      widenFormants(height * WIDEN / periodFrames);
    }
    breath.fit(now, breathAmount, height);
    if (periodFrames < SUPPORT_FROM_FRAMES) {
      float share =
          (SUPPORT_FROM_FRAMES - periodFrames) / (SUPPORT_FROM_FRAMES - SUPPORT_FULL_FRAMES);
      supportFundamental(periodFrames, SUPPORT * tract.body(), Math.min(1, share));
    }
    unitGain = (float) (1 / Math.sqrt(power(periodFrames) + 1e-9));
  }

  /**
   * Adds the pulse, delayed by a fraction of a frame (cubic Lagrange). A train of them has an RMS
   * of {@code gain}.
   */
  void addTo(OverlapAddBuffer out, int delayFrames, float fraction, float gain) {
    float d = fraction;
    float scale = gain * unitGain;
    out.addFiltered(
        now,
        delayFrames,
        scale * -d * (d - 1) * (d - 2) / 6,
        scale * (d + 1) * (d - 1) * (d - 2) / 2,
        scale * -(d + 1) * d * (d - 2) / 2,
        scale * (d + 1) * d * (d - 1) / 6);
  }

  /** Adds the noise of a pulse, within the period that it starts. */
  void addBreathTo(
      OverlapAddBuffer out, int delayFrames, float periodFrames, float gain, SeededRandom random) {
    breath.addTo(out, delayFrames, periodFrames, gain * unitGain, random);
  }

  /**
   * On a high note the folds are open for more of the time, which damps the formants. So each
   * reaches the harmonics beside it, and the vowel is still told by them.
   */
  private void widenFormants(float addedCyclesPerFrame) {
    if (Math.abs(addedCyclesPerFrame - dampedCyclesPerFrame) > REDAMP * addedCyclesPerFrame) {
      dampedCyclesPerFrame = addedCyclesPerFrame;
      float decay = (float) Math.exp(-Math.PI * addedCyclesPerFrame);
      float gain = 1;
      for (int i = STRIKE_FRAME; i < Grain.FRAMES; i++) {
        damping[i] = gain;
        gain *= decay;
      }
    }
    VectorMath.multiply(now, damping);
  }

  /** The mean square of a steady train, which depends on how its harmonics meet the formants. */
  private float power(float periodFrames) {
    int points = Math.max(8, (int) (periodFrames / STRIDE));
    // Frames in 16.16 fixed point: converting a float for each sample would take most of the time.
    int period = (int) (periodFrames * 65_536);
    int spacing = period / points;
    float[] samples = now;
    float sum = 0;
    for (int point = 0; point < points; point++) {
      float sample = 0;
      for (int at = point * spacing + 32_768; at < Grain.FRAMES << 16; at += period) {
        sample += samples[at >> 16];
      }
      sum += sample * sample;
    }
    return sum / points;
  }

  /**
   * Above the first formant a grain has little at the fundamental, and the note turns thin. Two
   * Hann-windowed cycles make up what is lacking there, and add nothing to any other harmonic.
   */
  private void supportFundamental(float periodFrames, float wanted, float share) {
    double radians = 2 * Math.PI / periodFrames;
    double cos = Math.cos(STRIDE * radians);
    double newer = 0;
    double older = 0;
    for (int i = Grain.FRAMES - STRIDE; i >= 0; i -= STRIDE) {
      double next = now[i] - older + 2 * cos * newer; // Goertzel's recurrence, run backwards
      older = newer;
      newer = next;
    }
    double real = STRIDE * (newer - cos * older);
    double imaginary = -STRIDE * Math.sin(STRIDE * radians) * older;
    double present = Math.sqrt(real * real + imaginary * imaginary) + 1e-9;
    if (present >= wanted) {
      return;
    }
    double scale = share * (wanted / present - 1) / periodFrames;
    double cycleTurn = 2 * Math.cos(radians);
    double windowTurn = 2 * Math.cos(radians / 2);
    double cycle = scale * real;
    double lastCycle = scale * (real * cycleTurn / 2 + imaginary * Math.sin(radians));
    double window = 1;
    double lastWindow = windowTurn / 2;
    float[] samples = now;
    int length = (int) (2 * periodFrames);
    for (int i = 0; i < length; i++) {
      samples[i] += (float) (cycle * (1 - window));
      double nextCycle = cycleTurn * cycle - lastCycle;
      double nextWindow = windowTurn * window - lastWindow;
      lastCycle = cycle;
      lastWindow = window;
      cycle = nextCycle;
      window = nextWindow;
    }
  }
}
