package sabia.audiofile;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sabia.render.Wavs;

class SoundFileWriterTest {
  @TempDir Path folder;

  @Test
  void theFileIsWholeAfterEveryFlushAndLoudSamplesAreClipped() throws Exception {
    Path file = folder.resolve("out.wav");
    try (SoundFileWriter writer = SoundFileWriter.create(file)) {
      writer.write(new float[] {9, 0.5f, -3}, new float[] {9, -0.25f, 3}, 1, 2);
      writer.flush();
      assertThat(Wavs.samples(file)).containsExactly(16384, -8192, -32767, 32767);
      writer.write(new float[50_000], new float[50_000], 0, 50_000);
    }
    assertThat(Wavs.samples(file)).hasSize(2 * 50_002);
  }
}
