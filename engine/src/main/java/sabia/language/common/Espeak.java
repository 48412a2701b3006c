package sabia.language.common;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import java.util.stream.Stream;
import sabia.SabiaException;
import sabia.files.Folders;

/** Asks the espeak-ng program how words sound. */
public final class Espeak {
  /** Stands between the phonemes of an answer. */
  public static final String SEPARATOR = "_";

  /**
   * Asked after each word. A word may give no line or several, so answers are told apart by this
   * line of raw phonemes, which no word of letters can be.
   */
  private static final String MARKER = "[[p_:p_:f_:p]]";

  private static final String NO_LANGUAGE = "espeak-ng has no language";
  private static final int MAX_ANSWER_BYTES = 32 << 20;

  private final Supplier<Optional<Path>> finder;
  private final Path unpackedRoot;
  private final Duration limit;

  public Espeak(Folders folders) {
    this(
        () -> folders.debianFile("usr/bin/espeak-ng").or(Espeak::onPath),
        folders.cache().resolve("debian"),
        Duration.ofMinutes(2));
  }

  Espeak(Supplier<Optional<Path>> finder, Path unpackedRoot, Duration limit) {
    this.finder = finder;
    this.unpackedRoot = unpackedRoot;
    this.limit = limit;
  }

  /** Gives each word's IPA, in one run. */
  public Map<String, String> transcribe(String voice, Collection<String> words) {
    List<String> distinct = words.stream().distinct().toList();
    Map<String, String> answers = new HashMap<>();
    if (distinct.isEmpty()) {
      return answers;
    }
    StringBuilder question = new StringBuilder(MARKER).append('\n');
    distinct.forEach(word -> question.append(word).append('\n').append(MARKER).append('\n'));
    List<String> lines = run(voice, question.toString()).lines().toList();
    List<String> answer = new ArrayList<>();
    int answered = 0;
    for (String line : lines.stream().skip(1).toList()) {
      if (!line.equals(lines.get(0))) {
        answer.add(line.replaceAll("\\([a-z-]+\\)", "").strip()); // (en) marks a borrowed word
      } else if (answered++ < distinct.size()) {
        answers.put(distinct.get(answered - 1), String.join(" ", answer));
        answer.clear();
      }
    }
    if (answered != distinct.size()) {
      throw new SabiaException(
          "espeak-ng answered for %d words of %d; install it again."
              .formatted(answered, distinct.size()));
    }
    return answers;
  }

  /** Whether espeak-ng says that it has no such language. Any other failure is met later. */
  public boolean lacks(String voice) {
    try {
      run(voice, "");
      return false;
    } catch (SabiaException e) {
      return String.valueOf(e.getMessage()).startsWith(NO_LANGUAGE);
    }
  }

  private String run(String voice, String question) {
    Process process = start(voice);
    try {
      Future<String> asked = inBackground(() -> write(process.getOutputStream(), question));
      Future<String> answer = inBackground(() -> read(process.getInputStream()));
      Future<String> complaint = inBackground(() -> read(process.getErrorStream()));
      if (!process.waitFor(limit.toMillis(), TimeUnit.MILLISECONDS)) {
        throw new TimeoutException();
      }
      if (process.exitValue() != 0) {
        throw failure(voice, process.exitValue(), complaint.get(10, TimeUnit.SECONDS));
      }
      asked.get(10, TimeUnit.SECONDS);
      return answer.get(10, TimeUnit.SECONDS);
    } catch (TimeoutException e) {
      throw new SabiaException(
          "espeak-ng gave no answer in " + limit.toSeconds() + " s; try a shorter lyric.", e);
    } catch (ExecutionException e) {
      throw new SabiaException("espeak-ng's answer could not be read; try again.", e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new SabiaException("espeak-ng was interrupted; try again.", e);
    } finally {
      process.destroyForcibly();
    }
  }

  private static SabiaException failure(String voice, int status, String complaint) {
    if (complaint.contains("voice does not exist")) {
      return new SabiaException(
          NO_LANGUAGE + " \"" + voice + "\"; `espeak-ng --voices` lists those it has.");
    }
    String reason = complaint.lines().findFirst().orElse("status " + status);
    return new SabiaException("espeak-ng failed (" + reason + "); install it again.");
  }

  private Process start(String voice) {
    Path program =
        finder
            .get()
            .orElseThrow(
                () ->
                    new SabiaException(
                        "espeak-ng is not installed; run `sudo apt install espeak-ng`."));
    ProcessBuilder builder =
        new ProcessBuilder(
            program.toString(), "-q", "-b", "1", "--ipa", "--sep=" + SEPARATOR, "-v", voice);
    try {
      if (program.startsWith(unpackedRoot)) {
        useUnpackedFiles(builder.environment());
      }
      return builder.start();
    } catch (IOException e) {
      throw new SabiaException(program + " could not be started; install espeak-ng again.", e);
    }
  }

  /** Debian keeps libraries and the data in a folder named for the architecture. */
  private void useUnpackedFiles(Map<String, String> environment) throws IOException {
    List<String> libraries = new ArrayList<>();
    for (String parent : List.of("usr/lib", "lib")) {
      if (!Files.isDirectory(unpackedRoot.resolve(parent))) {
        continue;
      }
      try (Stream<Path> folders = Files.list(unpackedRoot.resolve(parent))) {
        for (Path folder : folders.filter(Files::isDirectory).toList()) {
          libraries.add(folder.toString());
          libraries.add(folder.resolve("pulseaudio").toString());
          if (Files.isDirectory(folder.resolve("espeak-ng-data"))) {
            environment.put("ESPEAK_DATA_PATH", folder.toString());
          }
        }
      }
    }
    environment.merge(
        "LD_LIBRARY_PATH", String.join(":", libraries), (old, own) -> own + ":" + old);
  }

  private static Optional<Path> onPath() {
    return Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
        .filter(folder -> !folder.isEmpty())
        .flatMap(folder -> Stream.of("espeak-ng", "espeak-ng.exe").map(n -> Path.of(folder, n)))
        .filter(Files::isExecutable)
        .findFirst();
  }

  private static String write(OutputStream stream, String text) throws IOException {
    try (stream) {
      stream.write(text.getBytes(UTF_8));
      return text;
    }
  }

  private static String read(InputStream stream) throws IOException {
    try (stream) {
      return new String(stream.readNBytes(MAX_ANSWER_BYTES), UTF_8);
    }
  }

  private static FutureTask<String> inBackground(Callable<String> job) {
    FutureTask<String> task = new FutureTask<>(job);
    Thread thread = new Thread(task, "espeak-ng pipe");
    thread.setDaemon(true);
    thread.start();
    return task;
  }
}
