package sabia.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import sabia.web.http.PageFiles;

class PageFilesTest {
  private static final Path ROOT = Path.of("src/main/resources/sabia/web");

  @Test
  void thePageIsSmallAndAllServedFromHere() throws IOException {
    long bytes = 0;
    try (Stream<Path> all = Files.walk(ROOT)) {
      for (Path file : all.filter(Files::isRegularFile).toList()) {
        bytes += Files.size(file);
        assertThat(file).content().doesNotContainPattern("https?://(?!www\\.w3\\.org/2000/svg)");
        String path = file.endsWith("index.html") ? "/" : "/" + ROOT.relativize(file);
        assertThat(PageFiles.isFile(path)).as(path).isTrue();
      }
    }
    assertThat(bytes).isBetween(1L, 160_000L);
  }
}
