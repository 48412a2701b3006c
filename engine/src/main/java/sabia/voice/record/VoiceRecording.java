package sabia.voice.record;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import sabia.SabiaException;
import sabia.audiofile.MonoSound;
import sabia.files.AtomicFile;

/**
 * One singer's folder. The prompt at index 0 is {@code 001.wav} with its words in {@code 001.txt},
 * which an import reads as it would any recordings. A take with a fault waits in {@code
 * 001.doubtful}. Each file is on the disk, whole, before the call that writes it returns.
 */
public record VoiceRecording(String name, Path folder, RecordingPlan plan) {
  private static final String SOUND = ".wav";
  private static final String DOUBTFUL = ".doubtful";

  public Optional<Path> take(int index) {
    return Optional.of(file(index, SOUND)).filter(Files::exists);
  }

  /** The latest take, if it had a fault and was not kept. It is a WAV file. */
  public Optional<Path> doubtfulTake(int index) {
    return Optional.of(file(index, DOUBTFUL)).filter(Files::exists);
  }

  public int recorded() {
    return (int) IntStream.range(0, plan.prompts().size()).filter(i -> take(i).isPresent()).count();
  }

  /** Makes this the prompt's take, in the place of any other. */
  public void keep(int index, MonoSound sound) {
    try {
      keep(index, sound.toWav());
    } catch (IOException e) {
      throw unwritable(e);
    }
  }

  private void keep(int index, byte[] wav) throws IOException {
    AtomicFile.write(
        file(index, ".txt"), (plan.prompts().get(index).words() + "\n").getBytes(UTF_8));
    AtomicFile.write(file(index, SOUND), wav);
    Files.deleteIfExists(file(index, DOUBTFUL));
  }

  /** Leaves the prompt's take as it is. */
  public void setAside(int index, MonoSound sound) {
    try {
      AtomicFile.write(file(index, DOUBTFUL), sound.toWav());
    } catch (IOException e) {
      throw unwritable(e);
    }
  }

  /** The singer overrules the checks. */
  public void keepDoubtful(int index) {
    Path doubtful =
        doubtfulTake(index)
            .orElseThrow(() -> new SabiaException("There is no take to keep; sing it again."));
    try {
      keep(index, Files.readAllBytes(doubtful));
    } catch (IOException e) {
      throw unwritable(e);
    }
  }

  private Path file(int index, String ending) {
    return folder.resolve(String.format(Locale.ROOT, "%03d%s", index + 1, ending));
  }

  private SabiaException unwritable(IOException cause) {
    return new SabiaException(
        folder + " could not be written; check its permissions and free space.", cause);
  }
}
