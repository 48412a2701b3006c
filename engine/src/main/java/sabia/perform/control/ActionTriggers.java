package sabia.perform.control;

import java.util.Arrays;
import sabia.perform.timing.FrameTimes;

/** Makes one press of each touch on a bound key or controller. */
public final class ActionTriggers {
  private static final int BOUNCE_FRAMES = 30 * FrameTimes.PER_MILLI;
  private static final int ON = 64;

  private final long[] touchedAt = new long[Action.values().length];
  private final int[] values = new int[128];

  public ActionTriggers() {
    Arrays.fill(touchedAt, FrameTimes.LONG_AGO);
  }

  /** Keys of one range that are struck together, or a key that bounces, are one press. */
  public boolean key(long now, Action action) {
    boolean fresh = now - touchedAt[action.ordinal()] > BOUNCE_FRAMES;
    touchedAt[action.ordinal()] = now;
    return fresh;
  }

  /** A knob presses as it passes the middle. Some switches never send "off", only 127 again. */
  public boolean controller(long now, Action action, int number, int value) {
    int before = values[number];
    values[number] = value;
    boolean moved = (value >= ON) != (before >= ON) || (before == 127 && value == 127);
    // A switch bounces as it opens too, so that counts as a touch, though not as a press.
    return moved && key(now, action) && value >= ON;
  }
}
