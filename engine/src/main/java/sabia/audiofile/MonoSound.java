package sabia.audiofile;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.UnsupportedAudioFileException;
import sabia.SabiaException;

/** A whole sound file in memory, mixed to mono. */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and too large to copy.
public record MonoSound(float[] samples, double rate) {
  private static final int MAX_SAMPLES = 16_000_000;

  /** Reads a WAV file of any depth, rate and number of channels. */
  public static MonoSound readWav(String name, byte[] content) {
    if (content.length < 12 || content[0] != 'R' || content[8] != 'W') {
      throw new SabiaException(name + " is not a WAV file.");
    }
    try (AudioInputStream file =
        AudioSystem.getAudioInputStream(new ByteArrayInputStream(content))) {
      float rate = file.getFormat().getSampleRate();
      int channels = file.getFormat().getChannels();
      if (rate < 8000 || rate > 192_000 || channels > 8) {
        throw new SabiaException(name + " must have 8 to 192 kHz, and 8 channels at most.");
      }
      AudioFormat floats =
          new AudioFormat(
              AudioFormat.Encoding.PCM_FLOAT, rate, 32, channels, 4 * channels, rate, false);
      byte[] bytes = AudioSystem.getAudioInputStream(floats, file).readNBytes(4 * MAX_SAMPLES);
      if (bytes.length == 4 * MAX_SAMPLES) {
        throw new SabiaException(name + " has over 16 million samples; cut it into shorter files.");
      }
      return new MonoSound(
          mono(ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asFloatBuffer(), channels),
          rate);
    } catch (IOException | UnsupportedAudioFileException | IllegalArgumentException e) {
      throw new SabiaException(name + " is not a WAV file that can be read.", e);
    }
  }

  private static float[] mono(FloatBuffer interleaved, int channels) {
    float[] samples = new float[interleaved.remaining() / channels];
    for (int i = 0; i < samples.length * channels; i++) {
      float sample = interleaved.get(i);
      samples[i / channels] += Math.abs(sample) < 100 ? sample / channels : 0;
    }
    return samples;
  }

  /** The sound as a 16-bit WAV file. */
  public byte[] toWav() {
    int dataBytes = Short.BYTES * samples.length;
    ByteBuffer wav =
        ByteBuffer.allocate(SoundFileType.WAV_HEADER_BYTES + dataBytes)
            .order(ByteOrder.LITTLE_ENDIAN);
    SoundFileType.putWavHeader(wav, 1, (int) rate, dataBytes);
    byte[] bytes = new byte[wav.capacity()];
    for (float sample : samples) {
      wav.putShort((short) Math.round(Math.max(-1, Math.min(1, sample)) * Short.MAX_VALUE));
    }
    wav.get(0, bytes);
    return bytes;
  }
}
