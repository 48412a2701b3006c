package sabia.perform.keys;

import sabia.perform.timing.FrameTimes;

/**
 * Tells the keys of a chord from the next note. Each key may follow the last by 30 ms, so that a
 * chord can be rolled, but all come within 90 ms, so that a glissando is not one long chord.
 */
public final class ChordWindow {
  private static final int GAP_FRAMES = 30 * FrameTimes.PER_MILLI;
  private static final int ROLL_FRAMES = 90 * FrameTimes.PER_MILLI;

  private long first = FrameTimes.LONG_AGO;
  private long last = FrameTimes.LONG_AGO;

  /** Starts a chord with a key at this frame. */
  public void open(long frame) {
    first = frame;
    last = frame;
  }

  /** Whether a key at this frame belongs to the chord; if so, it is counted in. */
  public boolean admits(long frame) {
    boolean inside = frame - last <= GAP_FRAMES && frame - first <= ROLL_FRAMES;
    last = inside ? frame : last;
    return inside;
  }

  void shut() {
    open(FrameTimes.LONG_AGO);
  }
}
