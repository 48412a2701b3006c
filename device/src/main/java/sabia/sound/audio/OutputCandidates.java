package sabia.sound.audio;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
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
            .sorted(Comparator.comparing(card -> card.id().equals(name) ? -1 : rank(card, root)))
            .toList();
    List<OutputCandidate> found = new ArrayList<>();
    for (Card card : cards) {
      card.deviceFiles(root, "pcmC%dD*p").stream()
          .min(Comparator.comparing(OutputCandidates::deviceNumber))
          .ifPresent(file -> found.add(hardware(card, file, root)));
    }
    if (auto || found.isEmpty()) {
      // The default comes last, because it is often a sound server, which adds a tenth of a second.
      String device = auto ? "default" : name;
      found.add(new OutputCandidate(device, buffering -> open(device, buffering)));
    }
    return found;
  }

  private static int deviceNumber(Path file) {
    return Integer.parseInt(file.getFileName().toString().replaceAll(".*D|p", ""));
  }

  private static OutputCandidate hardware(Card card, Path file, Path root) {
    String device = "hw:CARD=" + card.id() + ",DEV=" + deviceNumber(file);
    return new OutputCandidate(
        device,
        buffering -> openCard(device, card, name -> open(name, buffering)),
        () -> isOpenHere(file, root));
  }

  /**
   * ALSA's own set-up for a card is often a mixer with long periods, so it is only for a card whose
   * formats nothing else knows, such as a Pi's HDMI.
   */
  static Output openCard(String device, Card card, Function<String, Output> opener) {
    try {
      return opener.apply(device);
    } catch (SabiaException e) {
      if (e.getCause() instanceof FormatRefusal) {
        return opener.apply("sysdefault:CARD=" + card.id());
      }
      throw e;
    }
  }

  private static Output open(String device, Buffering buffering) {
    return new AlsaOutput(AlsaPcm.open(device, Synthesizer.SAMPLE_RATE, buffering));
  }

  private static boolean isOpenHere(Path file, Path root) {
    try (Stream<Path> descriptors = Files.list(root.resolve("proc/self/fd"))) {
      return descriptors.anyMatch(descriptor -> leadsTo(descriptor, file));
    } catch (IOException | UncheckedIOException unknown) {
      return false;
    }
  }

  private static boolean leadsTo(Path descriptor, Path file) {
    try {
      return Files.readSymbolicLink(descriptor).equals(file);
    } catch (IOException closed) {
      return false;
    }
  }

  private static boolean isVirtual(Card card) {
    return card.driver().equals("Loopback") || card.driver().equals("Dummy");
  }

  /**
   * What the player added comes before what the computer came with. A USB card that has MIDI too
   * may be the keyboard, and so yields to one that was added for its sound alone.
   */
  private static int rank(Card card, Path root) {
    String words = (card.driver() + " " + card.name()).toLowerCase(Locale.ROOT);
    if (words.startsWith("usb")) {
      return card.deviceFiles(root, "{midi,ump}C%dD*").isEmpty() ? 0 : 2;
    } else if (words.contains("hdmi")) {
      return 4;
    }
    return words.contains("bcm2835") || words.startsWith("hda") || words.startsWith("sof") ? 3 : 1;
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
