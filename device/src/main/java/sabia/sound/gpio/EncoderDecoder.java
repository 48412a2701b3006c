package sabia.sound.gpio;

import java.util.function.Consumer;

/**
 * Counts the clicks of a rotary encoder that rests with both contacts open. It needs no timer: a
 * bounce is a quarter of a click forward and a quarter back.
 */
final class EncoderDecoder {
  private final Wiring.Encoder encoder;
  private final Consumer<ButtonFunction> listener;
  private boolean closedA;
  private boolean closedB;
  private int quarters;

  EncoderDecoder(Wiring.Encoder encoder, Consumer<ButtonFunction> listener) {
    this.encoder = encoder;
    this.listener = listener;
  }

  void edgeOfA(boolean closed) {
    if (closed != closedA) {
      closedA = closed;
      move(closedA != closedB ? 1 : -1);
    }
  }

  void edgeOfB(boolean closed) {
    if (closed != closedB) {
      closedB = closed;
      move(closedA == closedB ? 1 : -1);
    }
  }

  private void move(int quarter) {
    quarters += quarter;
    if (!closedA && !closedB && quarters != 0) {
      listener.accept(quarters > 0 ? encoder.right() : encoder.left());
      quarters = 0;
    }
  }
}
