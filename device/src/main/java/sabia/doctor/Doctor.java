package sabia.doctor;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import sabia.host.settings.Settings;
import sabia.sound.audio.OutputCandidates;
import sabia.sound.gpio.Board;

/** Checks the machine against the settings. It changes nothing. */
public final class Doctor {
  static final String SABIA = "Sabiá";

  private Doctor() {}

  public static List<Finding> examine(Settings settings) {
    SystemFiles system = new SystemFiles(Path.of("/"));
    List<Finding> findings = new ArrayList<>(sound(system, settings));
    findings.addAll(new KeysCheck(system).run(settings.ports()));
    findings.addAll(new PinsCheck(new Board(system.root())).run(settings.wiring()));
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
}
