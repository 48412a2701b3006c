package sabia.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import sabia.web.http.PageFiles;

class PageFilesTest {
  private static final Path ROOT = Path.of("src/main/resources/sabia/web");

  /** A file that the HTML names, or that a script imports before it runs. */
  private static final Pattern LINK =
      Pattern.compile("(?m)(?:href|src)=\"/([^\"]+)\"|^(?:import|}) .*\"(\\.[^\"]+)\";$");

  @Test
  void thePageIsAllServedFromHere() throws IOException {
    try (Stream<Path> all = Files.walk(ROOT)) {
      for (Path file : all.filter(Files::isRegularFile).toList()) {
        assertThat(file).content().doesNotContainPattern("https?://(?!www\\.w3\\.org/2000/svg)");
        String path = file.endsWith("index.html") ? "/" : "/" + ROOT.relativize(file);
        assertThat(PageFiles.isFile(path)).as(path).isTrue();
      }
    }
  }

  @Test
  void whatTheFirstViewLoadsIsSmall() throws IOException {
    Set<Path> loaded = new HashSet<>();
    load(ROOT.resolve("page/index.html"), loaded);

    assertThat(loaded).contains(ROOT.resolve("page/views/stage.js"));
    assertThat(loaded.stream().mapToLong(file -> file.toFile().length()).sum()).isLessThan(160_000);
  }

  private static void load(Path file, Set<Path> loaded) throws IOException {
    if (loaded.add(file)) {
      for (Matcher link = LINK.matcher(Files.readString(file)); link.find(); ) {
        load(
            link.group(1) == null
                ? file.resolveSibling(link.group(2)).normalize()
                : ROOT.resolve(link.group(1)),
            loaded);
      }
    }
  }
}
