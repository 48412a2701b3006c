package sabia;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.UnsupportedAudioFileException;

/** The first channel of some sound, and what the tests measure in it. */
public record MonoSignal(float[] samples, int rate) {
  /** Reads as much as the header declares, with the JDK's reader rather than our own. */
  public static MonoSignal read(Path wav) throws IOException, UnsupportedAudioFileException {
    try (AudioInputStream file = AudioSystem.getAudioInputStream(wav.toFile())) {
      float rate = file.getFormat().getSampleRate();
      int channels = file.getFormat().getChannels();
      AudioFormat floats =
          new AudioFormat(
              AudioFormat.Encoding.PCM_FLOAT, rate, 32, channels, 4 * channels, rate, false);
      ByteBuffer bytes =
          ByteBuffer.wrap(AudioSystem.getAudioInputStream(floats, file).readAllBytes())
              .order(ByteOrder.LITTLE_ENDIAN);
      float[] samples = new float[bytes.capacity() / 4 / channels];
      for (int i = 0; i < samples.length; i++) {
        samples[i] = bytes.getFloat(4 * channels * i);
      }
      return new MonoSignal(samples, (int) rate);
    }
  }

  public double seconds() {
    return (double) samples.length / rate;
  }

  public MonoSignal between(double fromSeconds, double toSeconds) {
    return new MonoSignal(
        Arrays.copyOfRange(samples, (int) (fromSeconds * rate), (int) (toSeconds * rate)), rate);
  }

  public double rms() {
    return Math.sqrt(correlation(0));
  }

  /** The fundamental between 80 and 1,000 Hz, by autocorrelation. */
  public double hertz() {
    double[] lags = IntStream.range(0, rate / 80 + 2).mapToDouble(this::correlation).toArray();
    int best = 0;
    // A bright vowel ripples, so the first high peak may be a foothill of the true one.
    for (int lag = rate / 1000; lag < lags.length - 1 && (best == 0 || lag < best * 1.25); lag++) {
      boolean peak = lags[lag] >= lags[lag - 1] && lags[lag] > lags[lag + 1];
      if (peak && lags[lag] > (best == 0 ? 0.8 * lags[0] : lags[best])) {
        best = lag;
      }
    }
    if (best == 0) {
      return Double.NaN;
    }
    double before = lags[best - 1];
    double after = lags[best + 1];
    return rate / (best + (before - after) / (before - 2 * lags[best] + after) / 2);
  }

  private double correlation(int lag) {
    int frames = samples.length - rate / 80 - 2;
    double sum = 0;
    for (int i = 0; i < frames; i++) {
      sum += samples[i] * samples[i + lag];
    }
    return sum / frames;
  }
}
