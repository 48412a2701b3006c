package sabia.backing;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import sabia.files.Folders;

/** Makes sound files, and measures sound. */
public final class TestSounds {
  private TestSounds() {}

  /** Skips the test if Debian's soundfont is absent. */
  public static Path soundfont() {
    Optional<Path> found = BackingRecipe.debianSoundfont(Folders.of(System.getenv()));
    assumeTrue(found.isPresent(), "timgm6mb-soundfont is not installed");
    return found.get();
  }

  /** A WAV file of a wave, by its seconds. Negative bits are floats; a second channel is halved. */
  public static Path wav(
      Path file, int rate, int bits, int channels, double seconds, DoubleUnaryOperator wave)
      throws IOException {
    int width = Math.abs(bits) / 8;
    int frames = (int) (seconds * rate);
    ByteBuffer out =
        ByteBuffer.allocate(44 + frames * channels * width).order(ByteOrder.LITTLE_ENDIAN);
    out.put("RIFF".getBytes(US_ASCII)).putInt(out.limit() - 8).put("WAVEfmt ".getBytes(US_ASCII));
    out.putInt(16).putShort((short) (bits < 0 ? 3 : 1)).putShort((short) channels).putInt(rate);
    out.putInt(rate * channels * width).putShort((short) (channels * width));
    out.putShort((short) (8 * width)).put("data".getBytes(US_ASCII)).putInt(out.limit() - 44);
    for (int i = 0; i < frames * channels; i++) {
      double sample = wave.applyAsDouble((double) (i / channels) / rate) / (1 + i % channels);
      long whole =
          switch (bits) {
            case -32 -> Float.floatToIntBits((float) sample);
            case -64 -> Double.doubleToLongBits(sample);
            default -> Math.round(Math.scalb(sample, bits - 1)) + (bits == 8 ? 128 : 0);
          };
      for (int b = 0; b < width; b++) {
        out.put((byte) (whole >> 8 * b));
      }
    }
    return Files.write(file, out.array());
  }

  public static DoubleUnaryOperator sine(double hertz, double amplitude) {
    return seconds -> amplitude * Math.sin(2 * Math.PI * hertz * seconds);
  }

  /** The amplitude of a key's fundamental between two times. */
  public static double levelOfKey(float[] sound, int key, double fromSeconds, double toSeconds) {
    double step = 2 * Math.PI * 440 * Math.pow(2, (key - 69) / 12.0) / 48_000;
    int from = (int) (fromSeconds * 48_000);
    int count = (int) (toSeconds * 48_000) - from;
    double real = 0;
    double imaginary = 0;
    for (int i = 0; i < count; i++) {
      double windowed = sound[from + i] * (1 - Math.cos(2 * Math.PI * i / count));
      real += windowed * Math.cos(step * i);
      imaginary += windowed * Math.sin(step * i);
    }
    return 2 * Math.hypot(real, imaginary) / count;
  }
}
