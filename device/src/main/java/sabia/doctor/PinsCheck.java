package sabia.doctor;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import sabia.SabiaException;
import sabia.sound.gpio.Board;
import sabia.sound.gpio.SoundBoard;
import sabia.sound.gpio.Wiring;

/** Whether the wiring's pins can be had, and whether a sound board has a use for them. */
record PinsCheck(Board board) {
  private static final String TOPIC = "gpio";

  List<Finding> run(Wiring wiring) {
    if (wiring.pins().isEmpty()) {
      return List.of(Finding.ok(TOPIC, "The settings use no pin."));
    }
    if (board.pi().isEmpty()) {
      return List.of(Finding.ok(TOPIC, "This is not a Raspberry Pi, so there are no buttons."));
    }
    List<Finding> findings = new ArrayList<>();
    Wiring safe = board.safe(wiring, sentence -> findings.add(Finding.note(TOPIC, sentence)));
    board.soundDriver().ifPresent(driver -> findings.addAll(shared(safe, driver)));
    findings.addAll(
        board
            .obstacle()
            .map(obstacle -> List.of(Finding.fault(TOPIC, obstacle)))
            .orElseGet(() -> rivals(safe.pins())));
    return findings;
  }

  private static List<Finding> shared(Wiring wiring, String driver) {
    List<SoundBoard> boards = SoundBoard.drivenBy(driver);
    List<Finding> findings = new ArrayList<>();
    for (int pin : wiring.pins()) {
      if (SoundBoard.I2S_PINS.contains(pin)) {
        findings.add(
            Finding.fault(
                TOPIC,
                "GPIO %d carries the sound board's sound: choose another pin in the settings."
                    .formatted(pin)));
      }
      List<String> uses =
          boards.stream()
              .filter(one -> one.pins().containsKey(pin))
              .map(one -> "the " + one.pins().get(pin) + " of a " + one.title())
              .toList();
      if (uses.isEmpty()) {
        continue;
      }
      String sentence = "GPIO " + pin + " is " + String.join(", and ", uses) + ": ";
      if (uses.size() == boards.size() && Objects.equals(wiring.led(), pin)) {
        findings.add(Finding.fault(TOPIC, sentence + "give the LED another pin in the settings."));
      } else {
        findings.add(
            Finding.note(
                TOPIC, sentence + "if that is your board, 'sudo sabia setup' finds another pin."));
      }
    }
    return findings;
  }

  private List<Finding> rivals(List<Integer> pins) {
    List<Finding> faults = new ArrayList<>();
    try {
      board
          .rivals(pins)
          .forEach(
              (pin, rival) ->
                  faults.add(
                      Finding.fault(
                          TOPIC,
                          "GPIO %d is in use by %s: choose another pin in the settings."
                              .formatted(pin, rival))));
    } catch (SabiaException e) {
      faults.add(Finding.fault(TOPIC, String.valueOf(e.getMessage())));
    }
    String sentence = "Sabiá can have pins %s of this %s.".formatted(pins, board.pi().orElse("Pi"));
    return faults.isEmpty() ? List.of(Finding.ok(TOPIC, sentence)) : faults;
  }
}
