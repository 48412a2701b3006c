package sabia.synth;

import sabia.style.NotePath;
import sabia.voice.Grain;

/**
 * The noise that belongs to a pulse. It is the treble of the pulse's own grain, laid down again at
 * random moments of the period and with random signs (velvet noise). So it has the vowel's formants
 * at every instant, and is strongest just after the folds close.
 */
final class PulseBreath {
  /** Where in a grain its treble lies. */
  private static final int FIRST_FRAME = 48;

  static final int FRAMES = 200;
  private static final int TAPER_FRAMES = 64;
  private static final float FRAMES_PER_COPY = 64;

  /** No copy reaches past the end of the pulse. */
  private static final float LONGEST_SPREAD_FRAMES = Grain.FRAMES - FIRST_FRAME - FRAMES;

  /** The shares of one-pole low-passes at about 6 kHz and 1.2 kHz: for no breath, and for all. */
  private static final float HIGHEST_POLE = 0.55f;

  private static final float LOWEST_POLE = 0.15f;
  private static final float LEVEL = 1.45f;

  /** How much of the treble leaves the harmonics, so that the sum is as bright as before. */
  private static final float TAKEN = 0.4f;

  /** On high notes it reaches down to the bass, and shows the formants between the harmonics. */
  private static final float FLOOR = 0.28f;

  private static final float[] WINDOW = new float[FRAMES];

  static {
    for (int i = 0; i < FRAMES; i++) {
      WINDOW[i] = NotePath.ease(Math.min(4 * i, FRAMES - i) / (float) TAPER_FRAMES);
    }
  }

  private final float[] treble = new float[FRAMES];
  private float level;

  /** Takes the treble of a grain, and leaves the grain duller by what the noise makes up. */
  void fit(float[] grain, float breath, float height) {
    float amount = (float) Math.sqrt(breath);
    level = LEVEL * amount;
    if (amount == 0) {
      return;
    }
    float pole = LOWEST_POLE + (HIGHEST_POLE - LOWEST_POLE) * (1 - breath) * (1 - breath);
    float kept = 1 - pole;
    float bass = FLOOR * (1 - breath / 2) * height;
    float taken = TAKEN * breath * kept;
    float[] out = treble;
    float[] window = WINDOW;
    // Two one-pole high-passes. Each state is a high-pass's output before its gain of `kept`.
    float first = 0;
    float second = 0;
    float last = 0;
    for (int i = 0; i < FIRST_FRAME + FRAMES; i++) {
      float sample = grain[i];
      float next = kept * first + (sample - last);
      second = kept * second + kept * (next - first);
      first = next;
      last = sample;
      int at = i - FIRST_FRAME;
      if (at >= 0) {
        float high = window[at] * second;
        out[at] = high + bass * window[at] * sample;
        grain[i] = sample - taken * high;
      }
    }
  }

  void addTo(OverlapAddBuffer out, int start, float periodFrames, float gain, SeededRandom random) {
    if (level == 0) {
      return;
    }
    float spread = Math.min(periodFrames, LONGEST_SPREAD_FRAMES);
    int copies = 1 + (int) (spread / FRAMES_PER_COPY);
    float scale = gain * level / (float) Math.sqrt(copies);
    for (int copy = 0; copy < copies; copy++) {
      float along = (copy + random.next()) / copies;
      int at = start + FIRST_FRAME + (int) (along * spread);
      float weight = (random.next() < 0.5f ? -scale : scale) * (1.35f - 0.75f * along);
      out.add(treble, at, weight);
    }
  }
}
