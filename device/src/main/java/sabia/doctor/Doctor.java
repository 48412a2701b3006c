package sabia.doctor;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import sabia.SabiaException;
import sabia.host.display.DisplayChoice;
import sabia.host.display.StatusDisplay;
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
    if (settings.display().chip() != DisplayChoice.Chip.NONE) {
      findings.add(display(settings.display()));
    }
    findings.addAll(new TimingCheck(system).run());
    overlay(system).ifPresent(findings::add);
    return findings;
  }

  private static Finding display(DisplayChoice choice) {
    try {
      StatusDisplay.probe(choice);
      return Finding.ok("display", "The " + choice.chip() + " answers.");
    } catch (SabiaException e) {
      return Finding.fault("display", String.valueOf(e.getMessage()));
    }
  }

  /** Under an overlay, a song that seems saved is only in RAM unless its folder is a mount. */
  static Optional<Finding> overlay(SystemFiles system) {
    String mounts = system.text("proc/mounts");
    if (!mounts.lines().anyMatch(line -> line.startsWith("overlayroot / "))) {
      return Optional.empty();
    }
    return Optional.of(
        mounts.lines().anyMatch(line -> line.matches("/dev/\\S+ /var/lib/sabia \\S+ rw.*"))
            ? Finding.ok("root", "The system is protected from a pulled plug, and songs are kept.")
            : Finding.note(
                "root",
                "New songs and settings will be forgotten at power-off:"
                    + " run 'sudo sabia setup --protect yes', and reboot."));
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
