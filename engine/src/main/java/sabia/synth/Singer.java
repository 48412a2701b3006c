package sabia.synth;

/** One key's worth of voice: a pitch, a loudness, and the folds that sing them. */
final class Singer {
  /** How far from the centre the second and third voices of a unison choir stand. */
  static final float PAN = 0.7f;

  private static final float VIBRATO_DELAY_MILLIS = 250;
  private static final float VIBRATO_RISE_MILLIS = 350;

  /** How old a fitted pulse may grow while the mouth moves, and while it holds. */
  private static final float REFIT_MOVING_MILLIS = 3.5f;

  private static final float REFIT_HOLDING_MILLIS = 14;
  private static final float REFIT_SEMITONES = 0.3f;

  final SingerControls own = new SingerControls();
  private final Glide glide = new Glide();
  private final Pulse pulse = new Pulse();
  private final VocalFolds[] folds;
  private final SmoothedValue gain = new SmoothedValue(12, 0);
  private final SmoothedValue vibratoShare = new SmoothedValue(40, 0);
  private boolean keyed;
  private boolean fading = true;
  private int lastKey;
  private float noteMillis;
  private float fittedKey;
  private float fittedMillisAgo;

  Singer(int number) {
    int seed = 10 + 3 * number;
    folds =
        new VocalFolds[] {
          new VocalFolds(seed, 0), new VocalFolds(seed + 1, -PAN), new VocalFolds(seed + 2, PAN)
        };
  }

  /** Takes a key. A singer who joins a sounding syllable fades in; the first one need not. */
  void sing(int key, int velocity, SmoothedControls controls, boolean fromSilence) {
    if (fromSilence || !isSounding()) {
      glide.jump(key);
      own.settle();
      vibratoShare.aim(0);
      vibratoShare.settle();
      rest();
      noteMillis = 0;
    } else if (key != lastKey) {
      glide.start(key, controls.glideMillis(), controls.style().overshoot);
      noteMillis = 0;
    }
    lastKey = key;
    gain.aim(velocity * velocity / (127f * 127f)); // 40 log10(v / 127) dB
    if (fromSilence) {
      gain.settle();
    }
    keyed = true;
    fading = false;
  }

  /** Gives up the key, but goes on sounding for the coda. */
  void release() {
    keyed = false;
  }

  /** Starts a syllable; without a key there is no part in it. */
  void begin() {
    noteMillis = keyed ? 0 : noteMillis;
    if (!keyed) {
      fadeOut();
    }
  }

  void fadeOut() {
    keyed = false;
    fading = true;
    gain.aim(0);
  }

  void stop() {
    fadeOut();
    gain.settle();
  }

  boolean isSounding() {
    return !fading || gain.value() > 0;
  }

  float gain() {
    return gain.value() * own.level.value();
  }

  /** Lays down this tick's pulses, on the buses of the centre, the left and the right. */
  void tick(Mouth mouth, SmoothedControls controls, float chordGain, OverlapAddBuffer[] buses) {
    glide.tick();
    own.tick();
    gain.tick();
    noteMillis = Math.min(noteMillis + Tick.MILLIS, VIBRATO_DELAY_MILLIS + VIBRATO_RISE_MILLIS);
    vibratoShare.aim(Tick.ease((noteMillis - VIBRATO_DELAY_MILLIS) / VIBRATO_RISE_MILLIS));
    vibratoShare.tick();
    fittedMillisAgo += Tick.MILLIS;
    float level = mouth.tract().level();
    if (level == 0) {
      rest();
      return;
    }
    int voices = controls.style().voicesPerKey;
    for (int i = 0; i < voices; i++) {
      while (folds[i].isDue()) {
        float key = glide.key() + controls.bendSemitones.value() + own.bendSemitones.value();
        float vibrato =
            controls.styleVibratoSemitones.value() * vibratoShare.value()
                + controls.wheelVibratoSemitones.value()
                + own.vibratoSemitones.value();
        float amplitude = level * gain() * chordGain / (float) Math.sqrt(voices);
        mouth.tract().resize(controls.tract.value() + own.tract.value());
        refit(mouth, key);
        folds[i].beat(pulse, amplitude, key, vibrato, controls.style(), buses[i]);
      }
      folds[i].endTick();
    }
  }

  private void refit(Mouth mouth, float key) {
    float allowed = mouth.isHolding() ? REFIT_HOLDING_MILLIS : REFIT_MOVING_MILLIS;
    if (fittedMillisAgo >= allowed || Math.abs(key - fittedKey) > REFIT_SEMITONES) {
      pulse.fit(mouth.tract(), VocalFolds.periodFrames(key));
      fittedKey = key;
      fittedMillisAgo = 0;
    }
  }

  private void rest() {
    fittedMillisAgo = REFIT_HOLDING_MILLIS;
    for (VocalFolds pair : folds) {
      pair.rest(lastKey);
    }
  }
}
