package sabia.keyboard;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import sabia.SabiaException;
import sabia.audio.Card;

/** Finds the ports that Linux shows as files. */
final class RawPorts {
  private static final int TYPE_MASK = 0xF000;
  private static final int FIFO = 0x1000;
  private static final int CHARACTER_DEVICE = 0x2000;

  private RawPorts() {}

  /** The ports of every card that goes by this name; all go by the empty one. */
  static List<MidiPort> ofCards(String name, Path root, int baud) {
    List<MidiPort> ports = new ArrayList<>();
    for (Card card : Card.list(root)) {
      if (card.isCalled(name)) {
        for (Path file : card.deviceFiles(root, "midiC%dD*")) {
          at(file, card.name() + " (" + file + ")", baud)
              .ifPresent(port -> ports.addAll(cables(port, inputs(card, file, root))));
        }
      }
    }
    return ports;
  }

  /** Each opening of a device takes its next free cable. */
  private static List<MidiPort> cables(MidiPort device, int count) {
    List<MidiPort> cables = new ArrayList<>();
    for (int cable = 1; cable <= count; cable++) {
      String name = cable == 1 ? device.name() : device.name() + ", cable " + cable;
      cables.add(new MidiPort(name, List.of(device.identity(), cable), device.opener()));
    }
    return cables;
  }

  private static int inputs(Card card, Path device, Path root) {
    // Every cable of a virtual port carries the same messages.
    if (card.driver().equals("VirMIDI")) {
      return 1;
    }
    String name = String.valueOf(device.getFileName());
    String number = name.substring(name.indexOf('D') + 1);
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
  static Optional<MidiPort> at(Path file, String name, int baud) {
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
            name, identity, keyboard -> RawConnection.open(file, type == FIFO, baud, keyboard)));
  }
}
