package sabia.take;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import sabia.SabiaException;
import sabia.files.Folders;
import sabia.synth.Synthesizer;

/** The folder of takes: {@code take-0001.wav}, {@code .mid} and {@code .txt}, and so on. */
public final class TakeFolder {
  private static final int HEADER_BYTES = 44;
  private static final Instant LATEST = Instant.ofEpochSecond(253_402_300_799L);
  private static final double BYTES_PER_SECOND = 4.0 * Synthesizer.SAMPLE_RATE;

  /**
   * A finished take.
   *
   * @param midi null if the power was cut during the take
   */
  public record Entry(int number, double seconds, Path wav, @Nullable Path midi, TakeLabel label) {}

  private final Path folder;
  private volatile int unfinished;
  private volatile Clock clock = Clock.systemUTC();

  public TakeFolder(Folders folders) {
    folder = folders.home().resolve("takes");
  }

  /** Dates the takes to come by a phone's clock, since a Pi with no network has no true time. */
  public void setTime(Instant now) {
    if (now.isBefore(Instant.EPOCH) || now.isAfter(LATEST)) {
      throw new SabiaException("That time is not between the years 1970 and 9999.");
    }
    clock = Clock.offset(Clock.systemUTC(), Duration.between(Instant.now(), now));
  }

  /** The newest comes first. */
  public List<Entry> list() {
    List<Entry> takes = new ArrayList<>();
    for (int number : numbers(".wav")) {
      find(number).ifPresent(takes::add);
    }
    takes.sort(Comparator.comparingInt(Entry::number).reversed());
    return takes;
  }

  public Optional<Entry> find(int number) {
    long bytes = wav(number).toFile().length();
    if (number == unfinished || bytes < HEADER_BYTES) {
      return Optional.empty();
    }
    Path midi = Files.exists(midi(number)) ? midi(number) : null;
    TakeLabel label =
        TakeLabel.read(labelFile(number))
            .orElseGet(
                () -> new TakeLabel("", Instant.ofEpochMilli(wav(number).toFile().lastModified())));
    return Optional.of(
        new Entry(number, (bytes - HEADER_BYTES) / BYTES_PER_SECOND, wav(number), midi, label));
  }

  public void remove(int number) {
    Entry take =
        find(number).orElseThrow(() -> new SabiaException("There is no take " + number + "."));
    try {
      Files.deleteIfExists(midi(number));
      Files.deleteIfExists(labelFile(number));
      Files.delete(take.wav());
    } catch (IOException e) {
      throw new SabiaException(take.wav() + " could not be removed; check its permissions.", e);
    }
  }

  Path folder() {
    return folder;
  }

  /** Takes the next number, which is not listed until {@link #finish}. */
  int claim() throws IOException {
    Files.createDirectories(folder);
    int number = 1 + numbers("").stream().mapToInt(Integer::intValue).max().orElse(0);
    unfinished = number;
    Files.createFile(wav(number));
    return number;
  }

  void label(int number, String song) throws IOException {
    new TakeLabel(song, clock.instant().truncatedTo(ChronoUnit.SECONDS)).write(labelFile(number));
  }

  void finish() {
    unfinished = 0;
  }

  Path wav(int number) {
    return folder.resolve(String.format(Locale.ROOT, "take-%04d.wav", number));
  }

  Path midi(int number) {
    return folder.resolve(String.format(Locale.ROOT, "take-%04d.mid", number));
  }

  private Path labelFile(int number) {
    return folder.resolve(String.format(Locale.ROOT, "take-%04d.txt", number));
  }

  private List<Integer> numbers(String ending) {
    List<Integer> numbers = new ArrayList<>();
    for (File file : Objects.requireNonNullElse(folder.toFile().listFiles(), new File[0])) {
      String name = file.getName();
      if (name.matches("take-([0-9]{4}|[1-9][0-9]{4,8})\\.(wav|mid)") && name.endsWith(ending)) {
        numbers.add(Integer.parseInt(name.replaceAll("[^0-9]", "")));
      }
    }
    return numbers;
  }
}
