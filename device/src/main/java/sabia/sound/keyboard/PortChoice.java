package sabia.sound.keyboard;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import sabia.SabiaException;

/**
 * Which keyboards to listen to.
 *
 * @param name part of a keyboard's name; empty for every keyboard
 * @param cable the number or part of the name of the one cable to read; empty for all that have
 *     keys
 * @param sequencer whether to listen on the ALSA sequencer too
 * @param file a device, serial port or FIFO to read instead
 * @param baud the speed of a serial port
 */
public record PortChoice(
    Driver driver, String name, String cable, boolean sequencer, @Nullable Path file, int baud) {
  private static final boolean LINUX = System.getProperty("os.name").equals("Linux");

  public static final PortChoice DEFAULT =
      new PortChoice(LINUX ? Driver.RAW : Driver.JAVA, "", "", /* sequencer= */ true, null, 31_250);

  /** How keyboards are found and read. */
  public enum Driver {
    RAW,
    JAVA
  }

  public PortChoice withFile(Path other) {
    return new PortChoice(driver, name, cable, sequencer, other, baud);
  }

  /** The ports that are there now, the sequencer among them. */
  List<MidiPort> ports() {
    List<MidiPort> ports = new ArrayList<>(find());
    if (usesSequencer()) {
      ports.add(SequencerConnection.port(name));
    }
    return ports;
  }

  /** The names of the keyboards that are now on the sequencer alone. */
  public List<String> findOnSequencer() {
    return usesSequencer() ? SequencerConnection.keyboards(name) : List.of();
  }

  /** The devices' ports that are there now. */
  public List<MidiPort> find() {
    if (file == null) {
      return driver == Driver.JAVA
          ? JavaConnection.find(name, LINUX)
          : RawPorts.ofCards(this, Path.of("/"));
    }
    if (!LINUX) {
      throw new SabiaException(
          "Only Linux can read MIDI from " + file + ": name the keyboard in the settings instead.");
    }
    return RawPorts.at(file, file.toString(), /* cable= */ false, baud).stream().toList();
  }

  /** What is being waited for, as in "Waiting for a MIDI keyboard". */
  public String wanted() {
    if (file != null) {
      return "the MIDI port " + file;
    }
    return "a MIDI keyboard"
        + (name.isEmpty() ? "" : " called " + name)
        + (cable.isEmpty() ? "" : " with a cable " + cable);
  }

  private boolean usesSequencer() {
    return LINUX && sequencer && file == null;
  }
}
