package sabia.take;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Optional;
import sabia.files.AtomicFile;

/**
 * What a take is of, and when it was played. Its file has three lines: a version, the time in ISO
 * 8601, and the title.
 *
 * @param song empty if that is not known
 */
public record TakeLabel(String song, Instant recorded) {
  private static final String HEADER = "sabia take 1";
  private static final int MAX_BYTES = 4096;

  /** Nothing if the file is absent, damaged or newer: the take is whole without it. */
  static Optional<TakeLabel> read(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      List<String> lines = new String(in.readNBytes(MAX_BYTES), UTF_8).lines().toList();
      return lines.size() < 3 || !lines.get(0).equals(HEADER)
          ? Optional.empty()
          : Optional.of(new TakeLabel(lines.get(2), Instant.parse(lines.get(1))));
    } catch (IOException | DateTimeParseException e) {
      return Optional.empty();
    }
  }

  void write(Path file) throws IOException {
    AtomicFile.write(file, (HEADER + "\n" + recorded + "\n" + song + "\n").getBytes(UTF_8));
  }
}
