package sabia.sound.server;

import java.io.File;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Tells, with no garbage, when it is worth looking for devices. For one thread. */
final class DeviceWatch {
  /** A device's files come one by one, and get their group after that. */
  private static final int SETTLING_ROUNDS = 4;

  private final File folder;
  private long knownMillis;
  private int roundsLeft;

  /** Watches for one file, or else for ALSA's. */
  DeviceWatch(@Nullable Path file) {
    Path parent = file == null ? null : file.toAbsolutePath().getParent();
    folder = parent == null ? new File("/dev/snd") : parent.toFile();
    knownMillis = folder.lastModified();
  }

  /** A folder's time changes when a file comes or goes. */
  boolean hasNews() {
    long millis = folder.lastModified();
    roundsLeft = millis == knownMillis ? Math.max(0, roundsLeft - 1) : SETTLING_ROUNDS;
    knownMillis = millis;
    return roundsLeft > 0;
  }
}
