package sabia.sound.gpio;

import static sabia.sound.gpio.ButtonFunction.Special.NONE;
import static sabia.sound.gpio.ButtonFunction.Special.SUSTAIN;

/**
 * Makes presses of a bouncing switch. The first edge is the press, so nothing delays it; it is the
 * release that must prove itself, by lasting.
 */
final class Debouncer {
  static final long SETTLE_MILLIS = 25;
  static final long HOLD_MILLIS = 800;

  /** Takes a job as it begins; the sustain pedal also as it ends. */
  interface Listener {
    void perform(ButtonFunction function, boolean down);
  }

  private enum State {
    UP,
    DOWN,
    /** Still down, with nothing left to do on its release. */
    SPENT
  }

  private final Wiring.Button button;
  private final Listener listener;
  private State state;
  private boolean touching;
  private long pressedMillis;
  private long edgeMillis;

  /** A switch that is down from the start may be stuck or miswired, and is not a press. */
  Debouncer(Wiring.Button button, boolean closed, Listener listener) {
    this.button = button;
    this.listener = listener;
    touching = closed != button.normallyClosed();
    state = touching ? State.SPENT : State.UP;
  }

  void edge(boolean closed, long millis) {
    passTo(millis);
    touching = closed != button.normallyClosed();
    edgeMillis = millis;
    if (touching && state == State.UP) {
      state = State.DOWN;
      pressedMillis = millis;
      if (button.hold() == NONE) {
        listener.perform(button.press(), true);
      }
    }
  }

  void passTo(long millis) {
    if (touching) {
      if (state == State.DOWN && button.hold() != NONE && millis - pressedMillis >= HOLD_MILLIS) {
        state = State.SPENT;
        listener.perform(button.hold(), true);
      }
    } else if (millis - edgeMillis >= SETTLE_MILLIS) {
      if (state == State.DOWN) {
        release();
      }
      state = State.UP;
    }
  }

  private void release() {
    if (button.press() == SUSTAIN) {
      listener.perform(SUSTAIN, false);
    } else if (button.hold() != NONE) {
      // Only now is it known that the press was a short one.
      listener.perform(button.press(), true);
    }
  }
}
