package sabia.bench;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The highest proportional set sizes that were seen, as they would be with nothing else running:
 * Linux's own figure would share Java's files out among the benchmark's processes too.
 */
final class ResidentMemory {
  private static final String OWN = "";

  /** The sound process, without its voicebanks. */
  long soundBytes;

  /** Both processes and the launcher, with them. */
  long allBytes;

  long bankBytes;

  private final long[] pids;

  ResidentMemory(long soundPid, long hostPid, long launcherPid) {
    pids = new long[] {soundPid, hostPid, launcherPid};
  }

  void sample() throws IOException {
    Map<String, Long> sound = residentByFile(pids[0]);
    Map<String, Long> host = residentByFile(pids[1]);
    long soundNow = 0;
    for (Map.Entry<String, Long> file : sound.entrySet()) {
      long shared =
          file.getKey().equals(OWN)
              ? 0
              : Math.min(file.getValue(), host.getOrDefault(file.getKey(), 0L));
      soundNow += isBank(file.getKey()) ? 0 : file.getValue() - shared / 2;
    }
    Map<String, Long> all = new HashMap<>(sound);
    for (Map<String, Long> other : List.of(host, residentByFile(pids[2]))) {
      other.forEach(
          (file, bytes) -> all.merge(file, bytes, file.equals(OWN) ? Long::sum : Math::max));
    }
    soundBytes = Math.max(soundBytes, soundNow);
    allBytes = Math.max(allBytes, all.values().stream().mapToLong(Long::longValue).sum());
    all.keySet().removeIf(file -> !isBank(file));
    bankBytes = all.values().stream().mapToLong(Long::longValue).sum();
  }

  private static boolean isBank(String file) {
    return file.endsWith(".sabiavoice");
  }

  /** Pages that are the process's own, even in a file's mapping, go under {@link #OWN}. */
  private static Map<String, Long> residentByFile(long pid) throws IOException {
    Map<String, Long> bytes = new HashMap<>();
    String file = OWN;
    for (String line : Files.readAllLines(Path.of("/proc/" + pid + "/smaps"), ISO_8859_1)) {
      if (line.startsWith("Rss:")) {
        bytes.merge(file, bytesIn(line), Long::sum);
      } else if (line.startsWith("Anonymous:")) {
        bytes.merge(file, -bytesIn(line), Long::sum);
        bytes.merge(OWN, bytesIn(line), Long::sum);
      } else if (!Character.isUpperCase(line.charAt(0))) {
        file = line.contains("/") ? line.substring(line.indexOf('/')) : OWN;
      }
    }
    return bytes;
  }

  private static long bytesIn(String line) {
    return 1024 * Long.parseLong(line.substring(line.indexOf(':') + 1, line.length() - 2).strip());
  }
}
