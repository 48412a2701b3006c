package sabia.web.voices;

import io.javalin.http.Context;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.BiFunction;
import java.util.function.Function;
import sabia.SabiaException;
import sabia.audiofile.MonoSound;
import sabia.files.Folders;
import sabia.web.http.RequestLimiter;
import sabia.web.http.ScratchFolder;
import sabia.web.http.Uploads;

/** Takes a request's recording to the disk, and has it in memory only while it is its turn. */
record SoundUpload(Folders folders, RequestLimiter limiter) {
  /** Five minutes of mono WAV. */
  private static final int MAX_BYTES = 32 << 20;

  <T> T decoded(Context context, Function<MonoSound, T> use) throws IOException {
    return named(
        context,
        (name, content) -> use.apply(MonoSound.read(name, content, MAX_BYTES / Short.BYTES)));
  }

  <T> T named(Context context, BiFunction<String, byte[], T> use) throws IOException {
    try (ScratchFolder scratch = ScratchFolder.in(folders)) {
      Path file = Uploads.save(context, scratch, MAX_BYTES);
      return limiter.inTurn(() -> use.apply(String.valueOf(file.getFileName()), content(file)));
    }
  }

  static byte[] content(Path file) {
    try {
      return Files.readAllBytes(file);
    } catch (IOException e) {
      throw new SabiaException(file.getFileName() + " could not be read.", e);
    }
  }
}
