package sabia.synth;

import sabia.style.NotePath;
import sabia.style.StyleModel;
import sabia.style.StylePreset;

/** One key's worth of voice: a pitch, a loudness, and the folds that sing them. */
final class Singer {
  /** How far from the centre the second and third voices of a unison choir stand. */
  static final float PAN = 0.7f;

  /** How old a fitted pulse may grow while the mouth moves, and while it holds. */
  private static final float REFIT_MOVING_MILLIS = 3.5f;

  private static final float REFIT_HOLDING_MILLIS = 10;
  private static final float REFIT_SEMITONES = 0.3f;

  /** A note that starts inside a vowel counts from so long after its key, where it has arrived. */
  private static final float MELISMA_LEAD_MILLIS = 55;

  private static final float AUDIBLE_VIBRATO_SEMITONES = 0.25f;
  private static final float NEPERS_PER_DECIBEL = 0.11513f;

  /**
   * The treble is part of the level that it is measured against, so a shelf must move this much
   * more.
   */
  private static final float SHELF_PER_BRIGHTNESS = 3;

  final SingerControls own = new SingerControls();
  private final Glide glide = new Glide();
  private final Pulse pulse = new Pulse();
  private final NoteGesture gesture;
  private final VocalFolds[] folds;
  private final SmoothedValue gain = new SmoothedValue(12, 0);

  private boolean keyed;
  private boolean fading = true;
  private boolean newSyllable;
  private int lastKey;
  private int velocity;
  private long noteFrame = -60L * Synthesizer.SAMPLE_RATE;
  private float shading = 1;
  private float brightnessDecibels;
  private float fittedKey;
  private float fittedMillisAgo;

  Singer(int number) {
    int seed = 10 + 3 * number;
    folds =
        new VocalFolds[] {
          new VocalFolds(seed, 0), new VocalFolds(seed + 1, -PAN), new VocalFolds(seed + 2, PAN)
        };
    gesture = new NoteGesture(100 + 3 * number);
  }

  /** Takes a key. A singer who joins a sounding syllable fades in; the first one need not. */
  void sing(int key, int newVelocity, Mouth mouth, SmoothedControls controls, NoteStart start) {
    boolean entering = start.fromSilence || !isSounding();
    float toVowel = mouth.millisToVowel();
    if (entering) {
      glide.jump(key);
      own.settle();
      rest();
    } else if (key != lastKey) {
      // The consonants keep the old note, so that the new one arrives with its vowel.
      float wait = Math.max(0, toVowel - NotePath.GLIDE_LEAD_MILLIS);
      glide.start(key, wait * Math.min(1, controls.expression.value()), controls.glideMillis());
    }
    if (entering || newSyllable || key != lastKey) {
      float seconds = (start.frame - noteFrame) / (float) Synthesizer.SAMPLE_RATE;
      gesture.describe(
          mouth.vowel(), newSyllable ? mouth.onset() : null, key, entering, seconds, start.plan);
      gesture.start(
          controls.model(mouth.voice()),
          entering ? toVowel : Math.max(toVowel, MELISMA_LEAD_MILLIS));
      noteFrame = start.frame;
      folds[0].aimVibrato(gesture.millisToPeak(), gesture.vibratoHertz());
    }
    lastKey = key;
    velocity = newVelocity;
    gain.aim(velocity * velocity / (127f * 127f)); // 40 log10(v / 127) dB
    if (start.fromSilence) {
      gain.settle();
    }
    keyed = true;
    fading = false;
    newSyllable = false;
  }

  /** Gives up the key, but goes on sounding for the coda. */
  void release() {
    keyed = false;
    gesture.release();
  }

  /** Starts a syllable; without a key there is no part in it. */
  void begin() {
    newSyllable = true;
    if (!keyed) {
      fadeOut();
    }
  }

  /** Whether it has held its key into a new syllable, whose note it has yet to start. */
  boolean isCarriedOver() {
    return keyed && newSyllable;
  }

  void singAgain(Mouth mouth, SmoothedControls controls, NoteStart start) {
    sing(lastKey, velocity, mouth, controls, start);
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

  boolean isKeyed() {
    return keyed;
  }

  boolean isSounding() {
    return !fading || gain.value() > 0;
  }

  /** As the player sets it. */
  float gain() {
    return gain.value() * own.level.value();
  }

  /** The gain that the style adds to that. */
  float shading() {
    return shading;
  }

  /** How far the treble follows the style's swells and vibrato. */
  float brightnessDecibels() {
    return brightnessDecibels;
  }

  /**
   * Lays down this tick's pulses, in the buffers of the centre, the left and the right.
   *
   * @param leads whether it took the last key: the mouth follows its note, and it the recording's
   *     vibrato
   */
  void tick(
      Mouth mouth,
      SmoothedControls controls,
      float chordGain,
      OverlapAddBuffer[] buffers,
      boolean leads) {
    glide.tick();
    own.tick();
    gain.tick();
    gesture.tick(controls, mouth.recordedShare());
    if (leads) {
      mouth.expectVibrato(
          controls.vibratoAmount.value() * gesture.comingVibratoSemitones()
              > AUDIBLE_VIBRATO_SEMITONES);
    }
    fittedMillisAgo += Tick.MILLIS;
    float level = mouth.tract().level();
    if (level == 0) {
      rest();
      return;
    }
    int voices = controls.style().preset().voicesPerKey;
    for (int i = 0; i < voices; i++) {
      while (folds[i].isDue()) {
        beat(i, mouth, controls, level * chordGain / (float) Math.sqrt(voices), buffers[i], leads);
      }
      folds[i].endTick();
    }
  }

  private void beat(
      int voice,
      Mouth mouth,
      SmoothedControls controls,
      float level,
      OverlapAddBuffer buffer,
      boolean leads) {
    StylePreset preset = controls.style().preset();
    StyleModel.Coupling coupling = gesture.coupling();
    float key =
        glide.key()
            + controls.bendSemitones.value()
            + own.bendSemitones.value()
            + gesture.semitones
            + mouth.recordedSemitones();
    float depth =
        controls.vibratoAmount.value() * gesture.vibratoSemitones()
            + controls.wheelVibratoSemitones.value()
            + own.vibratoSemitones.value();
    float made = folds[voice].swing(depth);
    float swing = depth * (leads && voice == 0 ? mouth.swing(made) : made);
    // A recorded sustain has its own level and colour; any other must be made to follow the pitch.
    float madeShare = 1 - mouth.recordedShare();
    float decibels = gesture.decibels + madeShare * swing * coupling.decibelsPerSemitone();
    float styleGain = decibels == 0 ? 1 : (float) Math.exp(NEPERS_PER_DECIBEL * decibels);
    if (voice == 0) {
      shading = styleGain;
      brightnessDecibels =
          SHELF_PER_BRIGHTNESS
              * (coupling.brightnessPerDecibel() * gesture.effortDecibels
                  + coupling.brightnessPerSemitone() * madeShare * (swing + gesture.semitones));
    }
    float allowed = mouth.isHolding() ? REFIT_HOLDING_MILLIS : REFIT_MOVING_MILLIS;
    if (fittedMillisAgo >= allowed || Math.abs(key - fittedKey) > REFIT_SEMITONES) {
      mouth.tract().resize(controls.tract.value() + own.tract.value());
      pulse.fit(mouth.tract(), VocalFolds.periodFrames(key), controls.breath.value(), madeShare);
      fittedKey = key;
      fittedMillisAgo = 0;
    }
    folds[voice].beat(
        pulse, level * gain() * styleGain, key + swing, gesture.vibratoHertz(), preset, buffer);
  }

  private void rest() {
    fittedMillisAgo = REFIT_HOLDING_MILLIS;
    for (VocalFolds pair : folds) {
      pair.rest(lastKey);
    }
  }
}
