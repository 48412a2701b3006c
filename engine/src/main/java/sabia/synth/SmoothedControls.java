package sabia.synth;

import org.jspecify.annotations.Nullable;
import sabia.style.Style;
import sabia.style.StyleFile;
import sabia.style.StyleModel;
import sabia.voice.Voicebank;

/** The style and the player's controls together, smoothed so that nothing moves in steps. */
final class SmoothedControls {
  static final float WHEEL_VIBRATO_SEMITONES = 0.8f;
  private static final float WHEEL_REVERB = 0.5f;

  /** At this velocity the voice is as bright as it was recorded. */
  private static final int NEUTRAL_VELOCITY = 100;

  final SmoothedValue bendSemitones = new SmoothedValue(6, 0);
  final SmoothedValue expression = new SmoothedValue(60, 0);
  final SmoothedValue vibratoAmount = new SmoothedValue(60, 0);
  final SmoothedValue wheelVibratoSemitones = new SmoothedValue(40, 0);
  final SmoothedValue level = new SmoothedValue(10, 1);
  final SmoothedValue tract = new SmoothedValue(30, 0);
  final SmoothedValue breath = new SmoothedValue(30, 0);
  final SmoothedValue vowel = new SmoothedValue(30, 0.5f);
  final SmoothedValue effort = new SmoothedValue(25, 0);

  private final SmoothedValue[] all = {
    bendSemitones,
    expression,
    vibratoAmount,
    wheelVibratoSemitones,
    level,
    tract,
    breath,
    vowel,
    effort
  };
  private Style style = Style.NATURAL;
  private float glideMillis = -1;
  private float addedBreath;
  private float addedReverb;
  private int velocity = 100;

  SmoothedControls() {
    // Read now, so that the audio thread never does.
    StyleFile.bundled();
    aimAtStyle();
  }

  void set(Control control, float value) {
    // Not a switch: one over an enum loads a class, and so allocates, when it first runs.
    if (control == Control.BEND) {
      bendSemitones.aim(clamp(value, -128, 128));
    } else if (control == Control.VIBRATO) {
      wheelVibratoSemitones.aim(WHEEL_VIBRATO_SEMITONES * clamp(value, 0, 1));
    } else if (control == Control.LEVEL) {
      level.aim(clamp(value, 0, 2));
    } else if (control == Control.GLIDE_MILLIS) {
      glideMillis = clamp(value, -1, 10_000);
    } else if (control == Control.TRACT) {
      tract.aim(clamp(value, -1, 1));
    } else if (control == Control.REVERB) {
      addedReverb = WHEEL_REVERB * clamp(value, 0, 1);
    } else if (control == Control.VOWEL) {
      vowel.aim(clamp(value, 0, 1));
    } else {
      addedBreath = clamp(value, 0, 1);
      aimAtStyle();
    }
  }

  void use(Style newStyle) {
    style = newStyle;
    aimAtStyle();
  }

  void strike(int newVelocity) {
    velocity = newVelocity;
    aimAtStyle();
  }

  Style style() {
    return style;
  }

  StyleModel model(@Nullable Voicebank voice) {
    return style.modelFor(voice == null ? null : voice.style());
  }

  float glideMillis() {
    return glideMillis < 0 ? style.preset().glideMillis : glideMillis;
  }

  float reverb() {
    return style.dry() ? 0 : style.preset().reverb + addedReverb;
  }

  void tick() {
    for (SmoothedValue value : all) {
      value.tick();
    }
  }

  /** Jumps to every target, for a note that starts from silence. */
  void settle() {
    for (SmoothedValue value : all) {
      value.settle();
    }
  }

  private void aimAtStyle() {
    expression.aim(style.expressionShare());
    vibratoAmount.aim((float) style.vibrato());
    breath.aim(Math.min(1, style.preset().breath + addedBreath));
    effort.aim(clamp((velocity - NEUTRAL_VELOCITY) / 80f + style.preset().effort, -1, 1));
  }

  /** Also turns NaN into the lower bound. */
  static float clamp(float value, float least, float most) {
    return value > least ? Math.min(value, most) : least;
  }
}
