package sabia.perform.keys;

import sabia.perform.control.KeyboardRules;
import sabia.perform.timing.FrameTimes;

/**
 * Tells the keys of a chord from the next note. Each key may follow the last by a gap, so that a
 * chord can be rolled, but all come within three gaps, so that a glissando is not one long chord.
 */
public final class ChordWindow {
  private static final int GAPS_IN_A_ROLL = 3;

  private int gapFrames = KeyboardRules.DEFAULT.chordMillis() * FrameTimes.PER_MILLI;
  private long first = FrameTimes.LONG_AGO;
  private long last = FrameTimes.LONG_AGO;

  /** Starts a chord with a key at this frame. */
  public void open(long frame) {
    first = frame;
    last = frame;
  }

  /** Whether a key at this frame belongs to the chord; if so, it is counted in. */
  public boolean admits(long frame) {
    boolean inside =
        frame - last <= gapFrames && frame - first <= (long) GAPS_IN_A_ROLL * gapFrames;
    last = inside ? frame : last;
    return inside;
  }

  void gapMillis(int millis) {
    gapFrames = millis * FrameTimes.PER_MILLI;
  }

  int gapFrames() {
    return gapFrames;
  }

  void shut() {
    open(FrameTimes.LONG_AGO);
  }
}
