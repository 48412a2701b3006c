package sabia.synth;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import javax.sound.midi.MidiEvent;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.Sequence;
import javax.sound.midi.ShortMessage;
import javax.sound.midi.Track;
import javax.sound.sampled.AudioSystem;

/**
 * Times {@code sabia render} as a user runs it, against {@code espeak-ng -w} on the same words.
 * Each figure is the samples for each further CPU second: a long run less a short one, so that
 * neither program's start counts. The notes are legato, a syllable every 300 ms.
 */
public final class SpeedBenchmark {
  private static final String LINE = "Ciranda, cirandinha, vamos todos cirandar\n";
  private static final int SYLLABLES = 14;
  private static final int[] TUNE = {0, 5, 5, 9, 9, 12, 12, 10, 9, 7, 12, 9, 7, 5};
  private static final int FEW = 1_000;
  private static final int MANY = 8_000;
  private static final int ROUNDS = 5;

  private record Run(long samples, double cpuSeconds) {}

  private record Case(String name, int key, List<String> options) {}

  private SpeedBenchmark() {}

  /** The argument is the launcher. */
  public static void main(String[] arguments) throws Exception {
    Path work = Files.createTempDirectory("speed");
    try {
      for (Case each :
          List.of(
              new Case("baritone, plain", 45, List.of("--voice", "baritone", "--plain")),
              new Case("alto, plain", 55, List.of("--voice", "alto", "--plain")),
              new Case("alto, default style", 55, List.of("--voice", "alto")))) {
        double[] ratios = new double[ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
          ratios[round] =
              rate(sing(arguments[0], each, FEW, work), sing(arguments[0], each, MANY, work))
                  / rate(speak(FEW, work), speak(MANY, work));
        }
        Arrays.sort(ratios);
        System.out.printf(
            "%-20s %.2f times espeak-ng (the median of %d, from %.2f to %.2f)%n",
            each.name(), ratios[ROUNDS / 2], ROUNDS, ratios[0], ratios[ROUNDS - 1]);
      }
    } finally {
      try (Stream<Path> files = Files.walk(work)) {
        files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
      }
    }
  }

  private static double rate(Run few, Run many) {
    return (many.samples() - few.samples()) / (many.cpuSeconds() - few.cpuSeconds());
  }

  private static Run sing(String launcher, Case each, int notes, Path work) throws Exception {
    // At 120 beats a minute, a tick is then a millisecond.
    Sequence sequence = new Sequence(Sequence.PPQ, 500);
    Track track = sequence.createTrack();
    for (int note = 0; note < notes; note++) {
      int key = each.key() + TUNE[note % SYLLABLES];
      track.add(new MidiEvent(new ShortMessage(ShortMessage.NOTE_ON, key, 100), 300L * note));
      track.add(new MidiEvent(new ShortMessage(ShortMessage.NOTE_OFF, key, 0), 300L * note + 300));
    }
    Path midi = work.resolve("notes.mid");
    MidiSystem.write(sequence, 0, midi.toFile());
    List<String> command =
        new ArrayList<>(List.of(launcher, "render", words(notes, work), "--live", "--lang=pt-BR"));
    command.addAll(each.options());
    command.addAll(List.of("--midi", midi.toString(), "-o"));
    return time(command, work);
  }

  private static Run speak(int notes, Path work) throws Exception {
    return time(List.of("espeak-ng", "-v", "pt-br", "-f", words(notes, work), "-w"), work);
  }

  private static String words(int notes, Path work) throws IOException {
    return Files.writeString(work.resolve("words.txt"), LINE.repeat(notes / SYLLABLES + 1))
        .toString();
  }

  /** The command is given a WAV file's name as its last word. */
  private static Run time(List<String> command, Path work) throws Exception {
    Path wav = work.resolve("out.wav");
    Files.deleteIfExists(wav);
    List<String> timed =
        new ArrayList<>(List.of("bash", "-c", "TIMEFORMAT='%U %S'; time \"$@\" &>/dev/null", "-"));
    timed.addAll(command);
    timed.add(wav.toString());
    Process run = new ProcessBuilder(timed).start();
    String told = new String(run.getErrorStream().readAllBytes());
    if (run.waitFor() != 0) {
      throw new IOException("This failed: " + String.join(" ", command));
    }
    return new Run(
        AudioSystem.getAudioFileFormat(wav.toFile()).getFrameLength(),
        Stream.of(told.strip().replace(',', '.').split(" "))
            .mapToDouble(Double::parseDouble)
            .sum());
  }
}
