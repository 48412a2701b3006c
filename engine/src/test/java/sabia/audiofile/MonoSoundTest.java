package sabia.audiofile;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.Pointer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sabia.SabiaException;

class MonoSoundTest {
  private static final int FRAMES = 30_000;
  private static final int WRITE_MODE = 0x20;
  private static final int FLAC = 0x170002;

  /** The library's encoder, as other programs use it. */
  interface Encoder extends Library {
    Pointer sf_open(String path, int mode, Sndfile.Info info);

    long sf_writef_float(Pointer file, float[] samples, long frames);

    int sf_close(Pointer file);
  }

  @TempDir Path folder;

  /** FLAC, 24-bit AIFF and Ogg Vorbis. */
  @ParameterizedTest
  @ValueSource(ints = {FLAC, 0x020003, 0x200060})
  void eachKindGivesTheSoundMixedToMono(int format) throws IOException {
    MonoSound sound = MonoSound.read("a", encode(format));

    assertThat(sound.rate()).isEqualTo(44_100);
    assertThat(sound.samples()).hasSize(FRAMES);
    for (int i = 1000; i < FRAMES - 1000; i += 97) {
      assertThat(sound.samples()[i]).isCloseTo(tone(i) / 2, within(0.02f));
    }
  }

  /** FLAC, Ogg Vorbis, MP3 and AU. An MP3 that kept its encoder's delay would be out of phase. */
  @ParameterizedTest
  @ValueSource(ints = {FLAC, 0x200060, 0x230082, 0x030002})
  void eachKindStreamsInStereoAndOnTime(int format) throws IOException {
    encode(format);
    float[] left = new float[2 * FRAMES];
    float[] right = new float[left.length];
    try (StereoStream stream = new SoundFileStream(folder.resolve("a"))) {
      assertThat(stream.read(left, right)).isCloseTo(FRAMES * 480 / 441, within(1));
    }
    for (int i = 2000; i < FRAMES - 2000; i += 97) {
      assertThat(left[i]).isCloseTo(tone(i * 441 / 480.0), within(0.03f));
      assertThat(right[i]).isCloseTo(0, within(0.03f));
    }
  }

  @Test
  void anM4aIsRefusedAsWhatItIs() {
    assertThatThrownBy(() -> MonoSound.read("a", "\0\0\0 ftypM4A and so on".getBytes(US_ASCII)))
        .hasMessageContaining("export it as WAV or MP3");
  }

  @Test
  void aCutOrScrambledFlacIsRefusedByNameOrReadAsFarAsItGoes() throws IOException {
    byte[] whole = encode(FLAC);
    Random random = new Random(1);
    for (int trial = 0; trial < 100; trial++) {
      byte[] bytes = Arrays.copyOf(whole, 1 + random.nextInt(whole.length));
      bytes[random.nextInt(Math.min(bytes.length, 200))] ^= (byte) random.nextInt(256);
      try {
        assertThat(MonoSound.read("a.flac", bytes).samples().length).isLessThanOrEqualTo(FRAMES);
      } catch (SabiaException refusal) {
        assertThat(refusal).hasMessageStartingWith("a.flac ");
      }
    }
  }

  private byte[] encode(int format) throws IOException {
    Sndfile.Info info = new Sndfile.Info();
    info.rate = 44_100;
    info.channels = 2;
    info.format = format;
    float[] stereo = new float[2 * FRAMES];
    for (int i = 0; i < FRAMES; i++) {
      stereo[2 * i] = tone(i);
    }
    Encoder encoder = Native.load("libsndfile.so.1", Encoder.class);
    Pointer file = encoder.sf_open(folder.resolve("a").toString(), WRITE_MODE, info);
    encoder.sf_writef_float(file, stereo, FRAMES);
    encoder.sf_close(file);
    return Files.readAllBytes(folder.resolve("a"));
  }

  private static float tone(double frame) {
    return (float) (0.5 * Math.sin(frame / 20.0));
  }
}
