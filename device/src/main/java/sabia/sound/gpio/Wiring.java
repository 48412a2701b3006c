package sabia.sound.gpio;

import static sabia.sound.gpio.ButtonFunction.Special.NONE;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import sabia.perform.control.Action;

/**
 * What is on each pin, by GPIO number. Every switch joins its pin to ground.
 *
 * @param led the pin that goes high to light the status LED
 * @param ledIsNamed whether the settings name that pin; if not, it is left alone beside a sound
 *     board
 */
public record Wiring(
    List<Button> buttons, @Nullable Encoder encoder, @Nullable Integer led, boolean ledIsNamed) {
  public static final int HIGHEST_PIN = 27;

  public static final Wiring NOTHING = new Wiring(List.of(), null, null, false);

  public static final Encoder USUAL_ENCODER =
      new Encoder(
          23,
          24,
          new ButtonFunction.Act(Action.PREVIOUS_SONG),
          new ButtonFunction.Act(Action.NEXT_SONG));

  /** Clear of the pins for I²C, SPI, I²S and the serial port. */
  public static final Wiring DEFAULT =
      new Wiring(
          List.of(
              new Button(12, new ButtonFunction.Act(Action.PANIC), NONE, false),
              new Button(
                  13,
                  new ButtonFunction.Act(Action.NEXT_VOICE),
                  ButtonFunction.Special.PAIR,
                  false),
              new Button(
                  17,
                  new ButtonFunction.Act(Action.PREVIOUS_LINE),
                  new ButtonFunction.Act(Action.RESTART),
                  false),
              new Button(26, ButtonFunction.Special.SUSTAIN, NONE, false),
              new Button(
                  27,
                  new ButtonFunction.Act(Action.NEXT_LINE),
                  new ButtonFunction.Act(Action.LOOP_LINE),
                  false)),
          USUAL_ENCODER,
          16,
          /* ledIsNamed= */ false);

  /**
   * A push button or a footswitch.
   *
   * @param normallyClosed whether pressing opens the contact, as in half of all sustain pedals
   */
  public record Button(
      int pin, ButtonFunction press, ButtonFunction hold, boolean normallyClosed) {}

  /** A rotary encoder. Turned to the right, contact A closes before B. */
  public record Encoder(int pinA, int pinB, ButtonFunction left, ButtonFunction right) {}

  public Wiring {
    buttons = List.copyOf(buttons);
  }

  /** Every pin in use, in order. */
  public List<Integer> pins() {
    List<Integer> pins = new ArrayList<>(buttons.stream().map(Button::pin).toList());
    if (encoder != null) {
      pins.addAll(List.of(encoder.pinA(), encoder.pinB()));
    }
    if (led != null) {
      pins.add(led);
    }
    return pins.stream().sorted().toList();
  }
}
