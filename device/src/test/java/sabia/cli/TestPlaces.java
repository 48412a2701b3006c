package sabia.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import sabia.Shell;
import sabia.files.Folders;
import sabia.voice.catalog.StockVoices;

/** Folders that keep a test away from the user's own, but for the unpacked Debian packages. */
public final class TestPlaces {
  private static Path cache;

  private TestPlaces() {}

  /** The voices are built once in a run. Skips the test if what they are made from is absent. */
  public static synchronized Map<String, String> environment(Path home) throws IOException {
    Shell.needs("usr/bin/espeak-ng");
    Shell.needs("usr/share/festival/voices/italian/lp_diphone/group/lp_diphone.group");
    Shell.needs("usr/share/festival/voices/italian/pc_diphone/group/pc_diphone.group");
    Shell.needs("usr/share/festival/voices/english/kal_diphone/group/kallpc16k.group");
    Shell.needs("usr/share/gcin-voice/ogg");
    if (cache == null) {
      cache = Path.of("target/test-cache").toAbsolutePath();
      if (Files.exists(cache)) {
        try (var old = Files.walk(cache)) {
          for (Path file : old.sorted(Comparator.reverseOrder()).toList()) {
            Files.delete(file);
          }
        }
      }
      Files.createSymbolicLink(
          Files.createDirectories(cache.resolve("sabia")).resolve("debian"),
          Folders.of(System.getenv()).cache().resolve("debian").toAbsolutePath());
      // Here, since the child that `play` would leave it to starves on a loaded machine.
      for (String name : StockVoices.NAMES) {
        StockVoices.ensureBuilt(name, new Folders(home, cache.resolve("sabia")), sentence -> {});
      }
    }
    Map<String, String> variables =
        new HashMap<>(Map.of("SABIA_HOME", home.toString(), "XDG_CACHE_HOME", cache.toString()));
    if (Files.exists(home.resolve("alsa.conf"))) {
      variables.put("ALSA_CONFIG_PATH", home.resolve("alsa.conf").toString());
    }
    return variables;
  }
}
