package sabia.sound.keyboard;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import sabia.SabiaException;
import sabia.sound.audio.Card;

/** Finds the ports that Linux shows as files. */
final class RawPorts {
  private static final int TYPE_MASK = 0xF000;
  private static final int FIFO = 0x1000;
  private static final int CHARACTER_DEVICE = 0x2000;

  private RawPorts() {}

  /** The chosen cables of every card that goes by the chosen name; all go by the empty one. */
  static List<MidiPort> ofCards(PortChoice choice, Path root) {
    List<MidiPort> ports = new ArrayList<>();
    for (Card card : Card.list(root)) {
      if (card.isCalled(choice.name())) {
        for (Path file : card.deviceFiles(root, "midiC%dD{[0-9],[0-9][0-9]}")) {
          String name = card.name() + " (" + file + ")";
          at(file, name, /* cable= */ true, choice.baud())
              .ifPresent(device -> ports.addAll(cables(device, card, file, choice.cable(), root)));
        }
      }
    }
    return ports;
  }

  private static List<MidiPort> cables(
      MidiPort device, Card card, Path file, String chosen, Path root) {
    String fileName = String.valueOf(file.getFileName());
    int number = Integer.parseInt(fileName.substring(fileName.indexOf('D') + 1));
    List<MidiPort> ports = new ArrayList<>();
    try (CardControl control = new CardControl(root, card.index())) {
      for (int i = 1, count = inputs(card, number, root); i <= count; i++) {
        Cable cable = control.cable(number, i);
        if (cable.isChosen(chosen, card.name())) {
          ports.add(
              new MidiPort(
                  i == 1 ? device.name() : device.name() + ", cable " + i,
                  List.of(device.identity(), i),
                  keyboards -> {
                    try (CardControl preference = new CardControl(root, card.index())) {
                      preference.prefer(cable);
                      return device.opener().open(keyboards);
                    }
                  }));
        }
      }
    }
    return ports;
  }

  private static int inputs(Card card, int number, Path root) {
    // Every cable of a virtual port carries the same messages.
    if (card.driver().equals("VirMIDI")) {
      return 1;
    }
    Path facts = root.resolve("proc/asound/card" + card.index() + "/midi" + number);
    try {
      // The first line is the device's name.
      return (int)
          Files.readAllLines(facts, ISO_8859_1).stream()
              .skip(1)
              .filter(line -> line.startsWith("Input "))
              .count();
    } catch (IOException unknown) {
      return 1;
    }
  }

  /** The port at a path, if anything is there now. */
  static Optional<MidiPort> at(Path file, String name, boolean cable, int baud) {
    Map<String, Object> attributes;
    try {
      attributes = Files.readAttributes(file, "unix:mode,fileKey");
    } catch (IOException absent) {
      return Optional.empty();
    }
    int type = (int) attributes.getOrDefault("mode", 0) & TYPE_MASK;
    if (type != FIFO && type != CHARACTER_DEVICE) {
      throw new SabiaException(
          file
              + " is not a MIDI port, serial port or FIFO: to sing a MIDI file, use 'sabia render'.");
    }
    Object identity = attributes.getOrDefault("fileKey", file);
    return Optional.of(
        new MidiPort(
            name,
            identity,
            keyboards -> RawConnection.open(file, type == FIFO, cable, baud, keyboards)));
  }
}
