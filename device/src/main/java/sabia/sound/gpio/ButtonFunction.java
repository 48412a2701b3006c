package sabia.sound.gpio;

import sabia.perform.control.Action;

/** What a button, or a click of the knob, is for. */
public sealed interface ButtonFunction {
  /** Asks the instrument for an action. */
  record Act(Action action) implements ButtonFunction {}

  /** The jobs that are not actions. */
  enum Special implements ButtonFunction {
    /** Is the sustain pedal for as long as it is down. */
    SUSTAIN,
    /** Lets in the phone that is waiting. */
    PAIR,
    NONE
  }
}
