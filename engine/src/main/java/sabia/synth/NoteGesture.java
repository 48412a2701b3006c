package sabia.synth;

import org.jspecify.annotations.Nullable;
import sabia.phonetics.Phoneme;
import sabia.style.NoteContext;
import sabia.style.NotePath;
import sabia.style.NotePlan;
import sabia.style.StyleAspect;
import sabia.style.StyleModel;
import sabia.style.StylePreset;

/**
 * How one singer moves through a note, as the style has it: the paths of pitch and level, flutter,
 * and vibrato. The trees are asked once, at the key.
 */
final class NoteGesture {
  /** The paths are smoothed, which also joins each note's to the last; they are read this early. */
  private static final float SMOOTHING_MILLIS = 8;

  /** Past its last point, the pitch comes to rest on the note. */
  private static final float SETTLE_FROM_MILLIS = 300;

  private static final float SETTLE_MILLIS = 160;

  /** How much of the singer's own variety a note takes, and how long a deviation tends to last. */
  private static final float SPREAD_SHARE = 0.25f;

  /** Beside a consonant it takes more: there the pitch is heard as diction, and not as tuning. */
  private static final float EDGE_SPREAD_SHARE = 0.6f;

  private static final float EDGE_MILLIS = 30;

  private static final float SPREAD_MILLIS = 45;

  /** A style's levels lie about its middle note's. This much down, its loud ones have headroom. */
  private static final float HEADROOM_DECIBELS = 1.5f;

  /** Live, the player's touch sets the level, and the style only shades it. */
  private static final float LIVE_LEVEL_SHARE = 0.7f;

  /**
   * The live trees know less, so each group is wider, and its mean moves less than its notes do.
   */
  private static final float LIVE_PITCH_GAIN = 1.5f;

  /** As a key is let go, the folds slacken. */
  private static final float RELEASE_SEMITONES = -0.5f;

  private static final float VIBRATO_RISE_MILLIS = 130;
  private static final float LATE_VIBRATO_RISE_MILLIS = 260;
  private static final float VIBRATO_FORESIGHT_MILLIS = 250;
  private static final float LONG_NOTE_MILLIS = 780;
  private static final float MOST_VIBRATO_SEMITONES = 1.5f;

  /** Live, the wheel and the pressure have room to add the rest. */
  private static final float LIVE_VIBRATO_SHARE = 0.65f;

  private static final float USUAL_VIBRATO_HERTZ = 5.5f;
  private static final float LONGEST_MILLIS = 1e6f;

  /** Where no recording moves the level, flutter stands for its slower movement as well. */
  private static final float LEVEL_FLUTTER_GAIN = 2;

  private final NoteContext context = new NoteContext();
  private final float[] pitch = new float[StyleAspect.PITCH.values];
  private final float[] spread = new float[StyleAspect.PITCH_SPREAD.values];
  private final float[] level = new float[StyleAspect.LEVEL.values];
  private final float[] vibrato = new float[StyleAspect.VIBRATO.values];
  private final float[] vibratoShare = new float[StyleAspect.VIBRATO_SHARE.values];
  private final float[] flutter = new float[StyleAspect.FLUTTER.values];
  private final SmoothedValue pathSemitones = new SmoothedValue(SMOOTHING_MILLIS, 0);
  private final SmoothedValue pathDecibels = new SmoothedValue(SMOOTHING_MILLIS, 0);
  private final SmoothedValue slowDecibels = new SmoothedValue(SMOOTHING_MILLIS, 0);
  private final SmoothedValue vibratoSemitones = new SmoothedValue(40, 0);
  private final SeededRandom random;
  private final Flutter pitchFlutter;
  private final Flutter levelFlutter;
  private StyleModel.Coupling coupling = new StyleModel.Coupling(USUAL_VIBRATO_HERTZ, 0, 0, 0);
  private float comingVibratoSemitones;
  private float millis;
  private float lengthMillis;
  private boolean released;
  private boolean fresh;

  /** Beside the key and its glide. */
  float semitones;

  float decibels;

  /** The part of the level that comes from effort, and so changes the colour too. */
  float effortDecibels;

  NoteGesture(int seed) {
    random = new SeededRandom(seed + 2);
    pitchFlutter = new Flutter(seed);
    levelFlutter = new Flutter(seed + 1);
  }

  /** Describes the next note, as {@link NoteContext#next} takes it. */
  void describe(
      Phoneme vowel,
      @Nullable Phoneme onset,
      int key,
      boolean afterRest,
      float seconds,
      long plan) {
    context.next(vowel, onset, key, afterRest, seconds, plan);
    lengthMillis = NotePlan.millis(plan);
    fresh = afterRest;
  }

  /** Starts the note that was described, so long before its vowel. */
  void start(StyleModel model, float millisToVowel) {
    model.predict(StyleAspect.PITCH, context, pitch);
    model.predict(StyleAspect.PITCH_SPREAD, context, spread);
    drawPitch();
    model.predict(StyleAspect.LEVEL, context, level);
    model.predict(StyleAspect.VIBRATO, context, vibrato);
    model.predict(StyleAspect.FLUTTER, context, flutter);
    model.predict(StyleAspect.VIBRATO_SHARE, context, vibratoShare);
    coupling = model.coupling();
    millis = -millisToVowel;
    released = false;
  }

  void release() {
    released = true;
  }

  /** Takes how far the voice is in a recorded sustain, whose own movement replaces the flutter. */
  void tick(SmoothedControls controls, float recordedShare) {
    millis = Math.min(millis + Tick.MILLIS, LONGEST_MILLIS);
    followPaths(controls.style().preset().vibrato);
    float amount = controls.expression.value();
    float uneven =
        (1 - recordedShare) * pitchFlutter.next(coupling.flutterHertz()) * flutter[0] / 100;
    float unevenDecibels =
        (1 - recordedShare)
            * levelFlutter.next(coupling.flutterHertz() / 2)
            * flutter[1]
            * LEVEL_FLUTTER_GAIN;
    semitones = amount * (pathSemitones.value() + uneven);
    decibels = amount * (pathDecibels.value() + unevenDecibels);
    effortDecibels = amount * (slowDecibels.value() + unevenDecibels);
  }

  /** Each way from the note, before the player's amount. */
  float vibratoSemitones() {
    return vibratoSemitones.value();
  }

  float comingVibratoSemitones() {
    return comingVibratoSemitones;
  }

  float vibratoHertz() {
    return vibrato[1] < 3 ? USUAL_VIBRATO_HERTZ : Math.min(vibrato[1], 9);
  }

  StyleModel.Coupling coupling() {
    return coupling;
  }

  /** Makes the mean path into this note's own, by a smooth deviation of the learned size. */
  private void drawPitch() {
    float deviation = 0;
    float lastMillis = -LONGEST_MILLIS;
    for (int point = 0; point < pitch.length; point++) {
      float at = NotePath.PITCH.millisOf(point, LONGEST_MILLIS);
      float kept = (float) Math.exp(-Math.abs(at - lastMillis) / SPREAD_MILLIS);
      float chance = random.signed() + random.signed() + random.signed();
      deviation = kept * deviation + (float) Math.sqrt(1 - kept * kept) * chance;
      pitch[point] *= context.isPlanned() ? 1 : LIVE_PITCH_GAIN;
      boolean edge = Math.min(at, LONGEST_MILLIS - at) < EDGE_MILLIS;
      pitch[point] += (edge ? EDGE_SPREAD_SHARE : SPREAD_SHARE) * spread[point] * deviation;
      lastMillis = at;
    }
  }

  private void followPaths(StylePreset.Vibrato manner) {
    float ahead = millis + SMOOTHING_MILLIS;
    float cents =
        NotePath.PITCH.attack(pitch, ahead)
            * (1 - NotePath.ease((ahead - SETTLE_FROM_MILLIS) / SETTLE_MILLIS));
    float loudness = NotePath.LEVEL.attack(level, ahead);
    if (context.isPlanned()) {
      float share = NotePath.endingShare(ahead, lengthMillis);
      float left = lengthMillis - ahead;
      float unsettled = 1 - NotePath.ease((left - SETTLE_FROM_MILLIS) / SETTLE_MILLIS);
      cents += share * (unsettled * NotePath.PITCH.ending(pitch, left) - cents);
      loudness += share * (NotePath.LEVEL.ending(level, left) - loudness);
    }
    float share = context.isPlanned() ? 1 : LIVE_LEVEL_SHARE;
    boolean slack = released && !context.isPlanned();
    pathSemitones.aim(cents / 100 + (slack ? RELEASE_SEMITONES : 0));
    pathDecibels.aim(share * loudness - HEADROOM_DECIBELS);
    slowDecibels.aim(share * (loudness - level[1]));
    vibratoSemitones.aim(vibratoDepth(manner, millis));
    comingVibratoSemitones = vibratoDepth(manner, millis + VIBRATO_FORESIGHT_MILLIS);
    follow(pathSemitones);
    follow(pathDecibels);
    follow(slowDecibels);
    follow(vibratoSemitones);
    fresh = false;
  }

  /**
   * A note that is likely to have vibrato has it from its start. Any other has it once it has
   * lasted, as has every live note, whose length nobody knows.
   */
  private float vibratoDepth(StylePreset.Vibrato manner, float at) {
    float learned = manner.share() * Math.min(MOST_VIBRATO_SEMITONES, vibrato[2] / 100);
    float depth =
        Math.max(manner.leastSemitones(), learned * (context.isPlanned() ? 1 : LIVE_VIBRATO_SHARE));
    // A score shows whether a note is long enough to be worth it.
    boolean brief = context.isPlanned() && lengthMillis < LONG_NOTE_MILLIS;
    float late = brief ? 0 : NotePath.ease((at - manner.latestMillis()) / LATE_VIBRATO_RISE_MILLIS);
    float likely = context.isPlanned() ? NotePath.ease((vibratoShare[0] - 0.25f) / 0.35f) : 0;
    float early = likely * NotePath.ease(1 + (at - vibrato[0]) / VIBRATO_RISE_MILLIS);
    return depth * Math.max(early, late);
  }

  /** From now until the first peak of the vibrato. */
  float millisToPeak() {
    return vibrato[0] - millis;
  }

  private void follow(SmoothedValue value) {
    if (fresh) {
      value.settle();
    } else {
      value.tick();
    }
  }
}
