package sabia.song.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import sabia.files.Folders;
import sabia.song.Annotation;
import sabia.song.Song;
import sabia.song.SongText;

/** Reads lyrics for tests, with the real espeak-ng. */
public final class TestLyrics {
  public static final Folders PLACES = Folders.of(System.getenv());
  public static final SongReader READER = new SongReader(PLACES);

  private TestLyrics() {}

  public static void assumeEspeak() {
    assumeTrue(
        PLACES.debianFile("usr/bin/espeak-ng").isPresent()
            || Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                .anyMatch(folder -> Files.isExecutable(Path.of(folder, "espeak-ng"))),
        "espeak-ng is not installed");
  }

  public static Song song(String text) {
    return READER.read("song.txt", text.getBytes(UTF_8), null);
  }

  public static String sounds(String text) {
    return String.join("\n", SongText.sounds(song(text)));
  }

  public static String written(String text) {
    return String.join("\n", SongText.written(song(text)));
  }

  /** Each problem as its line, a colon and its sentence. */
  public static List<String> problems(Song song) {
    return song.problems().stream()
        .map(problem -> problem.sourceLine() + ": " + problem.sentence())
        .toList();
  }

  /** Each annotation of this kind as its text, an @ and the text of its step. */
  public static List<String> marks(Song song, Annotation.Kind kind) {
    return song.annotations().stream()
        .filter(mark -> mark.kind() == kind)
        .map(
            mark ->
                mark.text()
                    + "@"
                    + (mark.step() < song.steps().size()
                        ? song.steps().get(mark.step()).text()
                        : ""))
        .toList();
  }
}
