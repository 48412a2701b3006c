package sabia.host.stage;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.FloatBuffer;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import sabia.SabiaException;
import sabia.audiofile.MonoSound;
import sabia.files.Folders;
import sabia.sound.audio.Resampler;
import sabia.synth.Synthesizer;

/** A few words as espeak-ng speaks them. */
public final class SpokenWords {
  private static final int MOST_CHARACTERS = 80;
  private static final int MOST_BYTES = 512 * 1024;
  private static final int PATIENCE_SECONDS = 30;

  private SpokenWords() {}

  /** Mono, at 48 kHz. Throws a {@link SabiaException} if espeak-ng is missing or fails. */
  public static float[] of(String words, String language, Folders folders) {
    String brief = words.substring(0, Math.min(words.length(), MOST_CHARACTERS));
    byte[] wav = speak(brief, language, folders);
    if (wav.length == 0) {
      throw new SabiaException(
          "espeak-ng cannot announce in \"" + language + "\"; set `announce: false`.");
    }
    MonoSound speech = MonoSound.read("espeak-ng's speech", wav);
    return resampled(FloatBuffer.wrap(speech.samples()), speech.rate());
  }

  private static byte[] speak(String words, String language, Folders folders) {
    try {
      Process process = espeak(language, folders).start();
      CompletableFuture.delayedExecutor(PATIENCE_SECONDS, TimeUnit.SECONDS, Runnable::run)
          .execute(process::destroyForcibly);
      try {
        try (OutputStream in = process.getOutputStream()) {
          in.write((words + "\n").getBytes(UTF_8));
        }
        return process.getInputStream().readNBytes(MOST_BYTES);
      } finally {
        process.destroyForcibly();
      }
    } catch (IOException e) {
      throw new SabiaException(
          "Announcing needs espeak-ng; install it, or set `announce: false`.", e);
    }
  }

  private static ProcessBuilder espeak(String language, Folders folders) throws IOException {
    String program =
        folders.debianFile("usr/bin/espeak-ng").map(Path::toString).orElse("espeak-ng");
    ProcessBuilder builder =
        new ProcessBuilder(program, "--stdout", "-z", "-b", "1", "-s", "160", "-v", language);
    Path unpacked = folders.cache().resolve("debian/usr");
    if (Path.of(program).startsWith(unpacked)) {
      try (DirectoryStream<Path> libraries =
          Files.newDirectoryStream(unpacked.resolve("lib"), "*-linux-*")) {
        for (Path folder : libraries) {
          builder.environment().put("ESPEAK_DATA_PATH", folder.toString());
          builder.environment().merge("LD_LIBRARY_PATH", folder.toString(), (a, b) -> a + ":" + b);
        }
      }
    }
    return builder.redirectError(ProcessBuilder.Redirect.DISCARD);
  }

  private static float[] resampled(FloatBuffer samples, double rate) {
    // The converter takes its input for 48 kHz, so it is given the rate of the same ratio, rounded
    // to keep its table small.
    double ratio = Synthesizer.SAMPLE_RATE / rate;
    int scaled = 500 * (int) Math.round(Synthesizer.SAMPLE_RATE * ratio / 500);
    float[] out = new float[(int) (samples.remaining() * ratio)];
    new Resampler(scaled, out.length)
        .render(
            (left, right, offset, frames) -> {
              for (int i = offset; i < offset + frames; i++) {
                left[i] = samples.hasRemaining() ? samples.get() : 0;
                right[i] = left[i];
              }
            },
            out,
            out,
            out.length);
    return out;
  }
}
