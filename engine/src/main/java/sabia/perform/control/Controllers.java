package sabia.perform.control;

import sabia.synth.Control;
import sabia.synth.Ensemble;

/** Wheels, knobs and pressure. There is one set for all channels, as there is one ensemble. */
public final class Controllers {
  static final int MAX_BEND_SEMITONES = 48;

  private static final int MODULATION = 1;
  private static final int BREATH = 2;
  private static final int GLIDE_TIME = 5;
  private static final int DATA_ENTRY = 6;
  private static final int VOLUME = 7;
  private static final int EXPRESSION = 11;
  private static final int DATA_ENTRY_FINE = 38;
  private static final int TIMBRE = 71;
  private static final int BRIGHTNESS = 74;
  private static final int REVERB = 91;
  private static final int NRPN_FINE = 98;
  private static final int NRPN_COARSE = 99;
  private static final int RPN_FINE = 100;
  private static final int RPN_COARSE = 101;
  private static final int NO_PARAMETER = 0x3FFF;
  private static final int BEND_RANGE_PARAMETER = 0;
  private static final int BEND_CENTRE = 8192;
  private static final float NOMINAL_VOLUME = 100;
  private static final float LONGEST_GLIDE_MILLIS = 1000;

  private final Ensemble ensemble;
  private PlayingRules rules = PlayingRules.DEFAULT;
  private int parameter = NO_PARAMETER;
  private float bendSemitones = rules.bendSemitones();
  private float bend;
  private float modulation;
  private float pressure;
  private float breath = 1;
  private float volume = 1;
  private float expression = 1;

  public Controllers(Ensemble ensemble) {
    this.ensemble = ensemble;
  }

  public void rules(PlayingRules next) {
    PlayingRules old = rules;
    rules = next;
    if (next.bendSemitones() != old.bendSemitones()) {
      bendRange(next.bendSemitones());
    }
    if (next.volume() != old.volume()) {
      sendLevel();
    }
    // The wheel may have changed jobs, and could then never take its vibrato back.
    if (next.mode() != old.mode() || next.vowelController() != old.vowelController()) {
      modulation = 0;
      sendVibrato();
    }
  }

  public void bend(int fourteenBits) {
    int offset = fourteenBits - BEND_CENTRE;
    bend = offset / (offset > 0 ? BEND_CENTRE - 1f : BEND_CENTRE);
    ensemble.set(Control.BEND, bend * bendSemitones);
  }

  public void pressure(int value) {
    pressure = value / 127f;
    sendVibrato();
  }

  public void change(int number, int value) {
    float share = value / 127f;
    if (rules.mode() == PlayingRules.Mode.VOWEL && number == rules.vowelController()) {
      ensemble.set(Control.VOWEL, share);
      return;
    }
    switch (number) {
      case MODULATION -> {
        modulation = share;
        sendVibrato();
      }
      case BREATH, VOLUME, EXPRESSION -> {
        breath = number == BREATH ? share : breath;
        volume = number == VOLUME ? value / NOMINAL_VOLUME : volume;
        expression = number == EXPRESSION ? share : expression;
        sendLevel();
      }
      case GLIDE_TIME -> ensemble.set(Control.GLIDE_MILLIS, LONGEST_GLIDE_MILLIS * share * share);
      case TIMBRE -> ensemble.set(Control.BREATH, Math.max(0, centred(value)));
      case BRIGHTNESS -> ensemble.set(Control.TRACT, centred(value));
      case REVERB -> ensemble.set(Control.REVERB, share);
      case RPN_COARSE -> parameter = value << 7 | (parameter & 0x7F);
      case RPN_FINE -> parameter = (parameter & ~0x7F) | value;
      case NRPN_COARSE, NRPN_FINE -> parameter = NO_PARAMETER;
      case DATA_ENTRY, DATA_ENTRY_FINE -> {
        if (parameter == BEND_RANGE_PARAMETER) {
          bendRange(
              number == DATA_ENTRY ? value : (int) bendSemitones + Math.min(value, 99) / 100f);
        }
      }
      default -> {}
    }
  }

  /** Reset All Controllers: what springs back goes to rest, and the knobs stay. */
  public void rest() {
    parameter = NO_PARAMETER;
    modulation = 0;
    breath = 1;
    expression = 1;
    bend(BEND_CENTRE);
    pressure(0);
    sendLevel();
  }

  /** Puts the knobs back too: the next keyboard may have none to undo them with. */
  public void reset() {
    volume = 1;
    rest();
    ensemble.set(Control.GLIDE_MILLIS, -1);
    ensemble.set(Control.TRACT, 0);
    ensemble.set(Control.BREATH, 0);
    ensemble.set(Control.REVERB, 0);
    ensemble.set(Control.VOWEL, 0.5f);
  }

  private void bendRange(float semitones) {
    bendSemitones = Math.min(semitones, MAX_BEND_SEMITONES);
    ensemble.set(Control.BEND, bend * bendSemitones);
  }

  private void sendVibrato() {
    ensemble.set(Control.VIBRATO, Math.max(modulation, pressure));
  }

  /** Each controller follows velocity's curve, 40 log10 dB. */
  private void sendLevel() {
    float product = breath * volume * expression;
    ensemble.set(Control.LEVEL, (float) Math.min(2, rules.volume() * product * product));
  }

  private static float centred(int value) {
    return (value - 64) / (value > 64 ? 63f : 64f);
  }
}
