package sabia.synth;

import sabia.style.NotePlan;

/** What the singers share of the moment at which a note starts. The dry voice keeps it current. */
final class NoteStart {
  /** On a clock that counts all that was rendered, rests included. */
  long frame;

  /** Whether the mouth has only just opened. */
  boolean fromSilence;

  long plan = NotePlan.NONE;
}
