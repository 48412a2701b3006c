package sabia.host.setup;

import static sabia.host.settings.SettingsDraft.spelling;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import sabia.SabiaException;
import sabia.sound.gpio.ButtonFunction;
import sabia.sound.gpio.SoundBoard;
import sabia.sound.gpio.Wiring;

/** Moves the controls off the pins that a sound board takes. */
final class PinMoves {
  /** Clear of I²C, I²S and the serial port. Those of SPI come last. */
  private static final List<Integer> SPARE = List.of(5, 6, 22, 25, 4, 8, 7, 9, 10, 11);

  private final Set<Integer> taken = new HashSet<>(SoundBoard.I2S_PINS);
  private final List<Integer> spare = new ArrayList<>(SPARE);

  private PinMoves(Wiring wiring, SoundBoard board) {
    taken.addAll(board.pins().keySet());
    spare.removeAll(taken);
    spare.removeAll(wiring.pins());
  }

  /** The settings to change. The LED's pin is always named, or it would stay dark. */
  static Map<String, String> of(Wiring wiring, SoundBoard board) {
    PinMoves moves = new PinMoves(wiring, board);
    Map<String, String> values = new LinkedHashMap<>();
    if (wiring.led() != null) {
      values.put("gpio.led", "" + moves.place(wiring.led()));
    }
    Wiring.Encoder knob = wiring.encoder();
    if (knob != null && (moves.taken.contains(knob.pinA()) || moves.taken.contains(knob.pinB()))) {
      values.put("gpio.encoder.pins", moves.place(knob.pinA()) + " " + moves.place(knob.pinB()));
    }
    for (Wiring.Button button : wiring.buttons()) {
      if (moves.taken.contains(button.pin())) {
        String from = "gpio.buttons." + button.pin();
        String to = "gpio.buttons." + moves.place(button.pin());
        values.put(from + ".press", SetupTopic.NONE);
        values.put(from + ".hold", "");
        values.put(to + ".press", spelling(button.press()));
        values.put(to + ".hold", isIdle(button.hold()) ? "" : spelling(button.hold()));
        values.put(to + ".normally", button.normallyClosed() ? "closed" : "");
      }
    }
    return values;
  }

  /** A line for each control, to wire it by. */
  static List<String> describe(Wiring wiring) {
    List<String> lines = new ArrayList<>();
    for (Wiring.Button button : wiring.buttons()) {
      lines.add(
          "GPIO %d: %s%s"
              .formatted(
                  button.pin(),
                  spelling(button.press()),
                  isIdle(button.hold()) ? "" : "; held, " + spelling(button.hold())));
    }
    if (wiring.encoder() != null) {
      lines.add("GPIO %d and %d: knob".formatted(wiring.encoder().pinA(), wiring.encoder().pinB()));
    }
    if (wiring.led() != null) {
      lines.add("GPIO " + wiring.led() + ": LED");
    }
    return lines;
  }

  private static boolean isIdle(ButtonFunction job) {
    return job == ButtonFunction.Special.NONE;
  }

  private int place(int pin) {
    if (!taken.contains(pin)) {
      return pin;
    } else if (spare.isEmpty()) {
      throw new SabiaException(
          "The board takes GPIO "
              + pin
              + ", and no other is free: remove a button in the settings.");
    }
    return spare.remove(0);
  }
}
