package sabia.doctor;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import sabia.SabiaException;
import sabia.sound.audio.Card;
import sabia.sound.keyboard.PortChoice;

/** Looks at the MIDI ports. It opens none, as that would take keys from a Sabiá that is playing. */
record KeysCheck(SystemFiles machine) {
  private static final String TOPIC = "keyboard";

  List<Finding> run(PortChoice choice) {
    try {
      List<Finding> findings = new ArrayList<>(ports(choice));
      findings.addAll(onSequencer(choice));
      if (findings.isEmpty()) {
        String cure =
            choice.file() == null && choice.name().isEmpty() && choice.cable().isEmpty()
                ? "plug one in, with a cable that carries data"
                : "plug it in, or change midi in the settings";
        return List.of(
            Finding.fault(TOPIC, "Sabiá finds no sign of " + choice.wanted() + ": " + cure + "."));
      }
      return findings;
    } catch (SabiaException e) {
      return List.of(Finding.fault(TOPIC, String.valueOf(e.getMessage())));
    }
  }

  private static List<Finding> onSequencer(PortChoice choice) {
    try {
      return choice.findOnSequencer().stream()
          .map(name -> Finding.ok(TOPIC, name + ", on the sequencer."))
          .toList();
    } catch (SabiaException e) {
      return List.of(Finding.fault(TOPIC, String.valueOf(e.getMessage())));
    }
  }

  private List<Finding> ports(PortChoice choice) {
    Path file = choice.file();
    if (file != null) {
      return choice.find().isEmpty() ? List.of() : List.of(named(file));
    }
    if (choice.driver() == PortChoice.Driver.JAVA) {
      return choice.find().stream().map(port -> Finding.ok(TOPIC, port.name() + ".")).toList();
    }
    if (!choice.cable().isEmpty() && choice.find().isEmpty()) {
      return List.of();
    }
    List<Finding> findings = new ArrayList<>();
    for (Card card : Card.list(machine.root())) {
      if (card.isCalled(choice.name())) {
        card.deviceFiles(machine.root(), "midiC%dD*")
            .forEach(port -> findings.add(raw(card, port)));
      }
    }
    return findings;
  }

  private Finding raw(Card card, Path port) {
    if (!Files.isReadable(port)) {
      return Finding.fault(
          TOPIC, card.name() + " is closed to this user: add the user to the audio group.");
    }
    String device = port.getFileName().toString().replaceFirst(".*D", "midi");
    String status = machine.text("proc/asound/card" + card.index() + "/" + device);
    // Outputs are listed first, and whoever has one does no harm.
    List<String> holders =
        status
            .lines()
            .dropWhile(line -> !line.startsWith("Input"))
            .filter(line -> line.contains("Owner PID"))
            .map(line -> machine.program(line.replaceAll("\\D", "")))
            .toList();
    if (holders.isEmpty() || holders.contains(Doctor.SABIA)) {
      return Finding.ok(
          TOPIC, card.name() + (holders.isEmpty() ? "." : ", which Sabiá is reading."));
    }
    return Finding.fault(
        TOPIC, "%s is held by %s: stop that program.".formatted(card.name(), holders.get(0)));
  }

  private Finding named(Path file) {
    if (deviceName(file).filter(this::isConsole).isPresent()) {
      return Finding.fault(
          TOPIC,
          file
              + " is also Linux's console: turn off the serial login shell with"
              + " 'sudo raspi-config', and reboot.");
    }
    return Files.isReadable(file)
        ? Finding.ok(TOPIC, file + ".")
        : Finding.fault(
            TOPIC, file + " is closed to this user: add the user to its group, dialout or audio.");
  }

  private static Optional<String> deviceName(Path file) {
    try {
      return Optional.of(file.toRealPath().getFileName().toString());
    } catch (IOException gone) {
      return Optional.empty();
    }
  }

  private boolean isConsole(String device) {
    return machine.text("proc/consoles").lines().anyMatch(line -> line.startsWith(device + " "));
  }
}
