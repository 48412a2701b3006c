package sabia.sound.audio;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javax.sound.sampled.AudioSystem;
import sabia.SabiaException;
import sabia.synth.Synthesizer;

/** Turns the user's name for an output into the places to try, best first. */
public final class OutputCandidates {
  public static final String AUTO = "auto";

  private static final String FILE = "file:";
  private static final boolean LINUX = System.getProperty("os.name").equals("Linux");

  private OutputCandidates() {}

  /** The WAV file that the name asks for, if any. ALSA's own {@code file:FILE=} is not one. */
  public static Optional<Path> wavFile(String name) {
    return name.startsWith(FILE) && !name.startsWith(FILE + "FILE=")
        ? Optional.of(Path.of(name.substring(FILE.length())))
        : Optional.empty();
  }

  /** Looks afresh on each call, since cards come and go. Never empty. */
  public static List<OutputCandidate> find(String name) {
    return LINUX ? alsa(name, Path.of("/")) : javaSound(name);
  }

  static List<OutputCandidate> alsa(String name, Path root) {
    boolean auto = name.equals(AUTO);
    List<Card> cards =
        Card.list(root).stream()
            .filter(card -> auto ? !isVirtual(card) : card.isCalled(name))
            .sorted(Comparator.comparing(card -> card.id().equals(name) ? -1 : rank(card)))
            .toList();
    List<String> devices = new ArrayList<>();
    for (Card card : cards) {
      card.deviceFiles(root, "pcmC%dD*p").stream()
          .map(file -> Integer.valueOf(file.getFileName().toString().replaceAll(".*D|p", "")))
          .min(Comparator.naturalOrder())
          .ifPresent(
              number -> {
                devices.add("hw:CARD=" + card.id() + ",DEV=" + number);
                // For a card whose formats only ALSA's own set-up knows, such as a Pi's HDMI.
                devices.add("sysdefault:CARD=" + card.id());
              });
    }
    if (auto) {
      // Last, because it is often a sound server, which adds a tenth of a second.
      devices.add("default");
    } else if (devices.isEmpty()) {
      devices.add(name);
    }
    return devices.stream().map(OutputCandidates::alsaDevice).toList();
  }

  private static OutputCandidate alsaDevice(String device) {
    return new OutputCandidate(
        device,
        buffering -> new AlsaOutput(AlsaPcm.open(device, Synthesizer.SAMPLE_RATE, buffering)));
  }

  private static boolean isVirtual(Card card) {
    return card.driver().equals("Loopback") || card.driver().equals("Dummy");
  }

  /** What the player added comes before what the board came with. */
  private static int rank(Card card) {
    String words = (card.driver() + " " + card.name()).toLowerCase(Locale.ROOT);
    if (words.startsWith("usb")) {
      return 0;
    } else if (words.contains("hdmi")) {
      return 3;
    }
    return words.contains("bcm2835") ? 2 : 1;
  }

  private static List<OutputCandidate> javaSound(String name) {
    if (name.equals(AUTO)) {
      return List.of(
          new OutputCandidate("default", buffering -> JavaSoundOutput.open(null, buffering)));
    }
    String words = name.toLowerCase(Locale.ROOT);
    List<OutputCandidate> found =
        Arrays.stream(AudioSystem.getMixerInfo())
            .filter(mixer -> mixer.getName().toLowerCase(Locale.ROOT).contains(words))
            .map(
                mixer ->
                    new OutputCandidate(
                        mixer.getName(), wanted -> JavaSoundOutput.open(mixer, wanted)))
            .toList();
    return found.isEmpty() ? List.of(absent(name)) : found;
  }

  private static OutputCandidate absent(String name) {
    return new OutputCandidate(
        name,
        buffering -> {
          throw new SabiaException(
              "No sound card is called " + name + ": plug it in, or name another.");
        });
  }
}
