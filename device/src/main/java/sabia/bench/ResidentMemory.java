package sabia.bench;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** This process's resident memory as Linux counts it, voices included. */
final class ResidentMemory {
  long halfwayPeakBytes;
  long peakBytes;

  void noteHalfway() throws IOException {
    halfwayPeakBytes = peakSoFar();
  }

  void noteEnd() throws IOException {
    peakBytes = peakSoFar();
  }

  /** Peaks are compared, since the heap swells and shrinks with each collection. */
  private static long peakSoFar() throws IOException {
    return Files.readAllLines(Path.of("/proc/self/status"), ISO_8859_1).stream()
        .filter(line -> line.startsWith("VmHWM:"))
        .mapToLong(line -> 1024 * Long.parseLong(line.replaceAll("\\D", "")))
        .findFirst()
        .orElseThrow();
  }
}
