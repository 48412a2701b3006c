package sabia.doctor;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import sabia.SabiaException;
import sabia.host.settings.Settings;
import sabia.sound.audio.OutputCandidates;
import sabia.sound.gpio.Board;
import sabia.sound.gpio.Wiring;

/** Checks the machine against the settings. It changes nothing. */
public final class Doctor {
  static final String SABIA = "Sabiá";

  private static final String GPIO = "gpio";

  private Doctor() {}

  public static List<Finding> examine(Settings settings) {
    SystemFiles system = new SystemFiles(Path.of("/"));
    List<Finding> findings = new ArrayList<>(sound(system, settings));
    findings.addAll(new KeysCheck(system).run(settings.ports()));
    findings.addAll(gpio(new Board(system.root()), settings.wiring()));
    findings.addAll(new TimingCheck(system).run());
    return findings;
  }

  private static List<Finding> sound(SystemFiles system, Settings settings) {
    String device = settings.audioDevice();
    // Opening a file would empty it.
    if (device.startsWith("file:")) {
      return List.of(
          Finding.note(
              "sound", "Sound goes to " + device + ": to hear it, set audio.device to auto."));
    }
    return new SoundCheck(system).run(OutputCandidates.find(device), settings.buffering());
  }

  static List<Finding> gpio(Board board, Wiring wiring) {
    List<Integer> pins = wiring.pins();
    if (pins.isEmpty()) {
      return List.of(Finding.ok(GPIO, "The settings use no pin."));
    }
    if (board.pi().isEmpty()) {
      return List.of(Finding.ok(GPIO, "This is not a Raspberry Pi, so there are no buttons."));
    }
    return board
        .obstacle()
        .map(obstacle -> List.of(Finding.fault(GPIO, obstacle)))
        .orElseGet(() -> pins(board, pins));
  }

  private static List<Finding> pins(Board board, List<Integer> pins) {
    List<Finding> faults = new ArrayList<>();
    try {
      board
          .rivals(pins)
          .forEach(
              (pin, rival) ->
                  faults.add(
                      Finding.fault(
                          GPIO,
                          "GPIO %d is in use by %s: choose another pin in the settings."
                              .formatted(pin, rival))));
    } catch (SabiaException e) {
      faults.add(Finding.fault(GPIO, String.valueOf(e.getMessage())));
    }
    String sentence = "Sabiá can have pins %s of this %s.".formatted(pins, board.pi().orElse("Pi"));
    return faults.isEmpty() ? List.of(Finding.ok(GPIO, sentence)) : faults;
  }
}
