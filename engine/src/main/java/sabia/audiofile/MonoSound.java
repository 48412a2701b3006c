package sabia.audiofile;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import sabia.SabiaException;

/** A whole sound file in memory, mixed to mono. */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and too large to copy.
public record MonoSound(float[] samples, double rate) {
  /** Eleven minutes at 48 kHz. */
  private static final int MAX_SAMPLES = 32_000_000;

  /** Matches, in lower case, the endings of the files that {@link #read} is usually given. */
  public static final String ENDINGS = "\\.(wav|flac|ogg|oga|opus|aif[fc]?|mp3)";

  private static final int BLOCK_FRAMES = 8192;

  /** Reads a file of any kind, depth, rate and number of channels, as far as it is whole. */
  public static MonoSound read(String name, byte[] content) {
    return read(name, content, MAX_SAMPLES);
  }

  /** The same, for a process with less memory. */
  public static MonoSound read(String name, byte[] content, int maxSamples) {
    try (Sndfile file = new Sndfile(name, content)) {
      int channels = file.info.channels;
      if (file.info.rate < 8000 || file.info.rate > 192_000 || channels > 8) {
        throw new SabiaException(name + " must have 8 to 192 kHz, and 8 channels at most.");
      }
      float[] block = new float[BLOCK_FRAMES * channels];
      float[] samples = new float[BLOCK_FRAMES];
      int length = 0;
      for (int frames = file.read(block, BLOCK_FRAMES);
          frames > 0;
          frames = file.read(block, BLOCK_FRAMES)) {
        if (length + frames > maxSamples) {
          throw new SabiaException(
              name
                  + " has over "
                  + maxSamples / 1_000_000
                  + " million samples; cut it into shorter files.");
        }
        if (length + frames > samples.length) {
          samples = Arrays.copyOf(samples, 2 * samples.length);
        }
        for (int i = 0; i < frames * channels; i++) {
          samples[length + i / channels] += block[i] / channels;
        }
        length += frames;
      }
      return new MonoSound(Arrays.copyOf(samples, length), file.info.rate);
    } catch (IOException e) {
      throw new SabiaException(name + " could not be read.", e);
    }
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
