package sabia.perform.control;

import sabia.midi.Midi;
import sabia.midi.ParameterNumber;
import sabia.synth.Control;
import sabia.synth.Ensemble;

/**
 * One channel's wheels, knobs and pressure. There is one ensemble, so it hears one channel's at a
 * time; the others keep their values until their turn.
 */
public final class Controllers {
  static final int MAX_BEND_SEMITONES = 48;

  private static final Control[] CONTROLS = Control.values();
  private static final int MODULATION = 1;
  private static final int BREATH = 2;
  private static final int GLIDE_TIME = 5;
  private static final int VOLUME = 7;
  private static final int EXPRESSION = 11;
  private static final int TIMBRE = 71;
  private static final int REVERB = 91;
  private static final float NOMINAL_VOLUME = 100;
  private static final float LONGEST_GLIDE_MILLIS = 1000;

  private final Ensemble ensemble;
  private final float[] values = new float[CONTROLS.length];
  private boolean heard;
  private PlayingRules rules = PlayingRules.DEFAULT;
  private float bendSemitones = rules.bendSemitones();
  private float bend;
  private float modulation;
  private float pressure;
  private float breath;
  private float volume;
  private float expression;

  /** Starts at rest, as the ensemble does. */
  public Controllers(Ensemble ensemble, boolean heard) {
    this.ensemble = ensemble;
    reset();
    this.heard = heard;
  }

  /** Has the ensemble hear this channel in place of another. */
  public void takeOverFrom(Controllers other) {
    other.heard = false;
    heard = true;
    for (int i = 0; i < values.length; i++) {
      if (values[i] != other.values[i]) {
        ensemble.set(CONTROLS[i], values[i]);
      }
    }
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

  /** From -1 to 1. */
  public void bend(float share) {
    bend = share;
    set(Control.BEND, bend * bendSemitones);
  }

  public void bendRange(float semitones) {
    bendSemitones = Math.min(semitones, MAX_BEND_SEMITONES);
    bend(bend);
  }

  public void enterBendRange(int controller, int value) {
    bendRange(ParameterNumber.bendRange(bendSemitones, controller, value));
  }

  public void pressure(int value) {
    pressure = value / 127f;
    sendVibrato();
  }

  public void change(int number, int value) {
    float share = value / 127f;
    if (rules.mode() == PlayingRules.Mode.VOWEL && number == rules.vowelController()) {
      set(Control.VOWEL, share);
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
      case GLIDE_TIME -> set(Control.GLIDE_MILLIS, LONGEST_GLIDE_MILLIS * share * share);
      case TIMBRE -> set(Control.BREATH, Math.max(0, Midi.centred(value)));
      case Midi.BRIGHTNESS -> set(Control.TRACT, Midi.centred(value));
      case REVERB -> set(Control.REVERB, share);
      default -> {}
    }
  }

  /** Reset All Controllers: what springs back goes to rest, and the knobs stay. */
  public void rest() {
    modulation = 0;
    breath = 1;
    expression = 1;
    bend(0);
    pressure(0);
    sendLevel();
  }

  /** Puts the knobs back too: the next keyboard may have none to undo them with. */
  public void reset() {
    volume = 1;
    rest();
    set(Control.GLIDE_MILLIS, -1);
    set(Control.TRACT, 0);
    set(Control.BREATH, 0);
    set(Control.REVERB, 0);
    set(Control.VOWEL, 0.5f);
  }

  private void sendVibrato() {
    set(Control.VIBRATO, Math.max(modulation, pressure));
  }

  /** Each controller follows velocity's curve, 40 log10 dB. */
  private void sendLevel() {
    float product = breath * volume * expression;
    set(Control.LEVEL, (float) Math.min(2, rules.volume() * product * product));
  }

  private void set(Control control, float value) {
    values[control.ordinal()] = value;
    if (heard) {
      ensemble.set(control, value);
    }
  }
}
