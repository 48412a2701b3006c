package sabia.doctor;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import sabia.SabiaException;
import sabia.sound.audio.Buffering;
import sabia.sound.audio.Card;
import sabia.sound.audio.Output;
import sabia.sound.audio.OutputCandidate;

/** Tries the outputs in the order that {@code play} would. It makes no sound. */
record SoundCheck(SystemFiles machine) {
  private static final String TOPIC = "sound";

  List<Finding> run(List<OutputCandidate> candidates, Buffering buffering) {
    List<Finding> findings = new ArrayList<>();
    for (OutputCandidate candidate : candidates) {
      Optional<Path> stream = openStream(candidate);
      String holder =
          stream
              .flatMap(folder -> machine.field(folder.resolve("status"), "owner_pid"))
              .map(machine::program)
              .orElse("");
      if (holder.equals(Doctor.SABIA)) {
        findings.add(playing(cardOf(candidate).orElseThrow(), stream.orElseThrow()));
        return findings;
      } else if (!holder.isEmpty()) {
        findings.add(held(cardOf(candidate).orElseThrow(), holder));
        continue;
      }
      try (Output output = candidate.open(buffering)) {
        String device = output.device().orElse(candidate.name());
        findings.add(
            Finding.ok(TOPIC, "Sound will go to " + describe(device, output.shape()) + "."));
        advice(candidate).ifPresent(findings::add);
        return findings.stream().distinct().toList();
      } catch (SabiaException e) {
        findings.add(Finding.note(TOPIC, String.valueOf(e.getMessage())));
      }
    }
    return findings.stream().distinct().map(one -> Finding.fault(TOPIC, one.sentence())).toList();
  }

  private Optional<Card> cardOf(OutputCandidate candidate) {
    return Card.list(machine.root()).stream()
        .filter(card -> (candidate.name() + ",").contains("CARD=" + card.id() + ","))
        .findFirst();
  }

  private Optional<Path> openStream(OutputCandidate candidate) {
    return cardOf(candidate).stream()
        .flatMap(
            card -> machine.find("proc", "asound", "card" + card.index(), "pcm*p", "sub*").stream())
        .filter(stream -> machine.field(stream.resolve("status"), "owner_pid").isPresent())
        .findFirst();
  }

  /** Sabiá writes to a card, whereas ALSA's mixer and converters map its buffer. */
  private Finding playing(Card card, Path stream) {
    Path parameters = stream.resolve("hw_params");
    Path status = stream.resolve("status");
    Output.Shape shape = shapeOf(parameters);
    boolean direct = !machine.field(parameters, "access").orElse("").startsWith("MMAP");
    String sentence = "Sabiá is playing to " + describe(card.name(), shape);
    if (!direct) {
      return Finding.note(
          TOPIC,
          sentence
              + ", through ALSA's mixer or converter: for less delay, use a USB card or a sound"
              + " board, and set audio.device to auto.");
    }
    // The free frames are those that have played since the buffer was last full.
    long frames = (long) number(status, "delay") + number(status, "avail");
    return Finding.ok(
        TOPIC,
        machine.field(status, "delay").isEmpty()
            ? sentence + "."
            : String.format(
                Locale.ROOT, "%s, a delay of %.1f ms.", sentence, shape.nanos(frames) / 1e6));
  }

  private Output.Shape shapeOf(Path parameters) {
    return new Output.Shape(
        number(parameters, "rate"),
        number(parameters, "period_size"),
        number(parameters, "buffer_size"));
  }

  /** The card may have been closed a moment ago. */
  private int number(Path file, String name) {
    return Integer.parseInt(machine.field(file, name).orElse("1"));
  }

  private static Finding held(Card card, String holder) {
    return Finding.note(
        TOPIC,
        "%s is held by %s, so Sabiá cannot play straight to it: stop %s."
            .formatted(card.name(), holder, holder));
  }

  private static Optional<Finding> advice(OutputCandidate candidate) {
    return Optional.of(candidate.name())
        .filter(List.of("default", "pulse", "pipewire")::contains)
        .map(
            name ->
                Finding.note(
                    TOPIC,
                    name
                        + " is often PipeWire or PulseAudio, which can add 150 ms:"
                        + " plug in a card for Sabiá alone, and set audio.device to auto."));
  }

  private static String describe(String device, Output.Shape shape) {
    return String.format(
        Locale.ROOT,
        "%s: %d Hz, periods of %d frames, a buffer of %.1f ms",
        device,
        shape.rate(),
        shape.periodFrames(),
        shape.nanos(shape.bufferFrames()) / 1e6);
  }
}
