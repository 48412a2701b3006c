package sabia.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The folders that Sabiá uses.
 *
 * @param home the user's songs, imported voices and settings
 * @param cache what can be made again: stock voices, and Debian packages unpacked without root
 */
public record Folders(Path home, Path cache) {
  /** Follows {@code SABIA_HOME} and the XDG base directory variables. */
  public static Folders of(Map<String, String> environment) {
    Path user = named(environment, "HOME").orElse(Path.of(System.getProperty("user.home")));
    Path data = named(environment, "XDG_DATA_HOME").orElse(user.resolve(".local/share"));
    Path cache = named(environment, "XDG_CACHE_HOME").orElse(user.resolve(".cache"));
    return new Folders(
        named(environment, "SABIA_HOME").orElse(data.resolve("sabia")), cache.resolve("sabia"));
  }

  /**
   * Finds a file of a Debian package, installed or else unpacked in the cache.
   *
   * @param path from the root, as in {@code usr/bin/espeak-ng}
   */
  public Optional<Path> debianFile(String path) {
    return Stream.of(Path.of("/"), cache.resolve("debian"))
        .map(root -> root.resolve(path))
        .filter(Files::exists)
        .findFirst();
  }

  private static Optional<Path> named(Map<String, String> environment, String variable) {
    return Optional.ofNullable(environment.get(variable)).filter(v -> !v.isEmpty()).map(Path::of);
  }
}
