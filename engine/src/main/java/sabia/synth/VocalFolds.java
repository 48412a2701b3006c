package sabia.synth;

import sabia.style.NotePath;
import sabia.style.StylePreset;

/** One pair of vocal folds: times the pulses, with its own vibrato, drift, jitter and shimmer. */
final class VocalFolds {
  private static final float DRIFT_SEMITONES = 0.05f;
  private static final float DRIFT_MILLIS = 280;
  private static final float JITTER = 0.002f;
  private static final float SHIMMER = 0.02f;
  private static final float RATE_WANDER = 0.06f;
  private static final float DEPTH_WANDER = 0.25f;

  /** A vibrato as shallow as this may jump to another phase unheard. */
  private static final float QUIET_SEMITONES = 0.03f;

  /** Keys -12 to 111: slower pulses are clicks, and faster ones cost time and are no voice. */
  private static final float LOWEST_KEY = -12;

  private static final float HIGHEST_KEY = 111;
  private static final double FRAMES_AT_KEY_0 = Synthesizer.SAMPLE_RATE / 440.0 * Math.pow(2, 5.75);
  private static final double NEPERS_PER_SEMITONE = Math.log(2) / 12;

  private final SeededRandom random;
  private final float detuneSemitones;
  private final float lagPeriods;
  private double nextPulseFrames;
  private double vibratoRadians;
  private boolean swinging;
  private float driftFrom;
  private float driftTo;
  private float driftProgress;

  /** The pan runs from -1 (left) to 1. Folds off the centre are a little out of tune, and late. */
  VocalFolds(int seed, float pan) {
    this.random = new SeededRandom(seed);
    this.detuneSemitones = 0.12f * pan;
    this.lagPeriods = pan == 0 ? 0 : 0.5f + pan / 4;
    this.vibratoRadians = 2 * Math.PI * random.next();
  }

  static float periodFrames(float key) {
    float bounded = Math.max(LOWEST_KEY, Math.min(HIGHEST_KEY, key));
    return (float) (FRAMES_AT_KEY_0 * Math.exp(-NEPERS_PER_SEMITONE * bounded));
  }

  /** Waits with a pulse ready, so that the voice starts the moment it is wanted. */
  void rest(float key) {
    nextPulseFrames = lagPeriods == 0 ? 0 : lagPeriods * periodFrames(key);
  }

  boolean isDue() {
    return nextPulseFrames < Tick.FRAMES;
  }

  /** Times the vibrato to peak when a singer's would, unless it is already going. */
  void aimVibrato(float millisToPeak, float hertz) {
    if (!swinging) {
      vibratoRadians = 2 * Math.PI * (0.25 - hertz * millisToPeak / 1000);
    }
  }

  /** Where its vibrato stands now, from about -1 to 1. No two of its cycles are quite alike. */
  float swing(float depthSemitones) {
    swinging = depthSemitones > QUIET_SEMITONES;
    return depthSemitones == 0
        ? 0
        : (1 + DEPTH_WANDER * drift()) * (float) Math.sin(vibratoRadians);
  }

  /** Lays down the pulse that is due, and its share of breath. */
  void beat(
      Pulse pulse,
      float gain,
      float key,
      float vibratoHertz,
      StylePreset preset,
      OverlapAddBuffer buffer) {
    float unsteadiness = preset.unsteadiness;
    float drift = drift();
    float period = periodFrames(key + detuneSemitones + DRIFT_SEMITONES * unsteadiness * drift);
    int whole = (int) nextPulseFrames;
    float shimmer = 1 + SHIMMER * unsteadiness * random.signed();
    pulse.addTo(buffer, whole, (float) (nextPulseFrames - whole), gain * shimmer);
    if (lagPeriods == 0) {
      pulse.addBreathTo(buffer, whole, period, gain, random);
    }
    nextPulseFrames += period * (1 + JITTER * unsteadiness * random.signed());
    double seconds = period / Synthesizer.SAMPLE_RATE;
    vibratoRadians += 2 * Math.PI * vibratoHertz * (1 + RATE_WANDER * drift) * seconds;
    vibratoRadians -= vibratoRadians > 2 * Math.PI ? 2 * Math.PI : 0;
    driftProgress += (float) (1000 * seconds / DRIFT_MILLIS);
    if (driftProgress >= 1) {
      driftFrom = driftTo;
      driftTo = random.signed();
      driftProgress = 0;
    }
  }

  private float drift() {
    return driftFrom + (driftTo - driftFrom) * NotePath.ease(driftProgress);
  }

  void endTick() {
    nextPulseFrames -= Tick.FRAMES;
  }
}
