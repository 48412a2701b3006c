package sabia.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.ShortBuffer;
import java.nio.file.Path;
import java.util.stream.IntStream;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.UnsupportedAudioFileException;

/** Reads back what was rendered, with the JDK's reader. */
public final class Wavs {
  private Wavs() {}

  /** Left and right in turn. */
  public static int[] samples(Path file) throws IOException, UnsupportedAudioFileException {
    try (AudioInputStream in = AudioSystem.getAudioInputStream(file.toFile())) {
      assertThat(in.getFormat().matches(new AudioFormat(48_000, 16, 2, true, false))).isTrue();
      ShortBuffer data =
          ByteBuffer.wrap(in.readAllBytes()).order(ByteOrder.LITTLE_ENDIAN).asShortBuffer();
      assertThat(in.getFrameLength() * 2).isEqualTo(data.limit());
      return IntStream.range(0, data.limit()).map(data::get).toArray();
    }
  }
}
