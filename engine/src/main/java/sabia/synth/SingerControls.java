package sabia.synth;

/** What the player moves for one note alone, as an MPE controller does. Each is smoothed. */
final class SingerControls {
  final SmoothedValue bendSemitones = new SmoothedValue(6, 0);
  final SmoothedValue level = new SmoothedValue(10, 1);
  final SmoothedValue vibratoSemitones = new SmoothedValue(40, 0);
  final SmoothedValue tract = new SmoothedValue(30, 0);
  private final SmoothedValue[] all = {bendSemitones, level, vibratoSemitones, tract};

  void set(Control control, float value) {
    if (control == Control.BEND) {
      bendSemitones.aim(SmoothedControls.clamp(value, -128, 128));
    } else if (control == Control.LEVEL) {
      level.aim(SmoothedControls.clamp(value, 0, 2));
    } else if (control == Control.VIBRATO) {
      vibratoSemitones.aim(
          SmoothedControls.WHEEL_VIBRATO_SEMITONES * SmoothedControls.clamp(value, 0, 1));
    } else if (control == Control.TRACT) {
      tract.aim(SmoothedControls.clamp(value, -1, 1));
    }
  }

  void tick() {
    for (SmoothedValue value : all) {
      value.tick();
    }
  }

  void settle() {
    for (SmoothedValue value : all) {
      value.settle();
    }
  }
}
