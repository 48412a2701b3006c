package sabia;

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

/** Both channels of a rendered file, in turn, as the JDK reads them. */
public record StereoSignal(ShortBuffer samples) {
  public static StereoSignal read(Path file) throws IOException, UnsupportedAudioFileException {
    try (AudioInputStream in = AudioSystem.getAudioInputStream(file.toFile())) {
      AudioFormat format = in.getFormat();
      if (!format.matches(new AudioFormat(48_000, 16, 2, true, format.isBigEndian()))) {
        throw new UnsupportedAudioFileException(format.toString());
      }
      ByteOrder order = format.isBigEndian() ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
      return new StereoSignal(ByteBuffer.wrap(in.readAllBytes()).order(order).asShortBuffer());
    }
  }

  /** The amplitude of a key's fundamental in one channel, in the middle of a second. */
  public double level(int channel, int key, int second) {
    double step = 2 * Math.PI * 440 * Math.pow(2, (key - 69) / 12.0) / 48_000;
    int count = 16_000;
    double real = 0;
    double imaginary = 0;
    for (int i = 0; i < count; i++) {
      double window = 1 - Math.cos(2 * Math.PI * i / count);
      double sample = window * samples.get(2 * (48_000 * second + count + i) + channel) / 32_768;
      real += sample * Math.cos(step * i);
      imaginary += sample * Math.sin(step * i);
    }
    return 2 * Math.hypot(real, imaginary) / count;
  }

  /** Those of some keys that sound in a second. */
  public int[] keysAt(int second, int... keys) {
    return IntStream.of(keys)
        .filter(key -> level(0, key, second) + level(1, key, second) > 0.006)
        .toArray();
  }
}
