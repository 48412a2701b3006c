package sabia.audiofile;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static sabia.synth.Synthesizer.SAMPLE_RATE;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.UnsupportedAudioFileException;
import sabia.SabiaException;
import sabia.midi.Score;

/**
 * A WAV, AIFF or AU file, brought to 48 kHz by a windowed sinc. The JDK's resampler counts in
 * floats and drifts off the melody's clock; here each frame's place is worked out in whole numbers.
 */
public final class SoundFileStream implements StereoStream {
  private static final int LOWEST_RATE = 8000;
  private static final int HIGHEST_RATE = 384_000;
  private static final int ZEROS_EACH_SIDE = 24;
  private static final int BLOCK_FRAMES = 4096;
  private static final int PHASES = 256;
  private static final double CUTOFF = 0.93;

  private final AudioInputStream in;
  private final int channels;
  private final int rate;
  private final int reach;
  private final float[][] kernels;

  /** The file's frames from {@code first} on; silence stands before and after it. */
  private final float[] inLeft;

  private final float[] inRight;
  private long first;
  private int filled;
  private long framesRead;
  private long frame;

  public SoundFileStream(Path file) {
    in = open(file);
    channels = in.getFormat().getChannels();
    rate = Math.round(in.getFormat().getSampleRate());
    double band = CUTOFF * Math.min(1, (double) SAMPLE_RATE / rate);
    reach = (int) Math.ceil(ZEROS_EACH_SIDE / band);
    kernels = new float[PHASES + 1][2 * reach];
    for (int phase = 0; phase <= PHASES; phase++) {
      for (int tap = 0; tap < 2 * reach; tap++) {
        double away = tap + 1 - reach - (double) phase / PHASES;
        double sinc = away == 0 ? band : Math.sin(Math.PI * band * away) / (Math.PI * away);
        double turn = Math.PI * away / reach;
        kernels[phase][tap] =
            (float) (sinc * (0.42 + 0.5 * Math.cos(turn) + 0.08 * Math.cos(2 * turn)));
      }
    }
    inLeft = new float[2 * reach + BLOCK_FRAMES];
    inRight = new float[inLeft.length];
    first = -reach;
    filled = reach;
  }

  @Override
  public int read(float[] left, float[] right) throws IOException {
    if (rate == SAMPLE_RATE) {
      return StereoStream.unpack(in, channels, left, right, 0, left.length);
    }
    for (int i = 0; i < left.length; i++, frame++) {
      long centre = frame * rate / SAMPLE_RATE;
      if (centre + reach >= first + filled) {
        refill((int) (centre + 1 - reach - first));
      }
      if (centre >= framesRead) {
        return i;
      }
      float phase = (float) (frame * rate % SAMPLE_RATE) * PHASES / SAMPLE_RATE;
      float[] before = kernels[(int) phase];
      float[] after = kernels[(int) phase + 1];
      float between = phase - (int) phase;
      int from = (int) (centre + 1 - reach - first);
      float sumLeft = 0;
      float sumRight = 0;
      for (int tap = 0; tap < before.length; tap++) {
        float weight = before[tap] + between * (after[tap] - before[tap]);
        sumLeft += weight * inLeft[from + tap];
        sumRight += weight * inRight[from + tap];
      }
      left[i] = sumLeft;
      right[i] = sumRight;
    }
    return left.length;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  private void refill(int spent) throws IOException {
    int kept = filled - spent;
    System.arraycopy(inLeft, spent, inLeft, 0, kept);
    System.arraycopy(inRight, spent, inRight, 0, kept);
    int count = StereoStream.unpack(in, channels, inLeft, inRight, kept, inLeft.length - kept);
    Arrays.fill(inLeft, kept + count, inLeft.length, 0);
    Arrays.fill(inRight, kept + count, inRight.length, 0);
    first += spent;
    filled = inLeft.length;
    framesRead += count;
  }

  private static AudioInputStream open(Path file) {
    if (!Files.isRegularFile(file)) {
      throw new SabiaException("There is no sound file " + file + "; check its name.");
    }
    try (InputStream head = Files.newInputStream(file)) {
      // The JDK would also take a MIDI file, and play it on whatever instruments it finds.
      if (!new String(head.readNBytes(12), ISO_8859_1)
          .matches("(?s)RIFF....WAVE|FORM....AIF.|\\.snd.*")) {
        throw new UnsupportedAudioFileException();
      }
      AudioInputStream raw = AudioSystem.getAudioInputStream(file.toFile());
      try {
        return asFloats(file, raw);
      } catch (RuntimeException e) {
        raw.close();
        throw e;
      }
    } catch (UnsupportedAudioFileException
        | IllegalArgumentException
        | ArithmeticException
        | NegativeArraySizeException e) {
      throw new SabiaException(
          file + " is not a WAV file that Sabiá can play; export it as uncompressed WAV.", e);
    } catch (IOException e) {
      throw new SabiaException(file + " could not be read; check it, and its permissions.", e);
    }
  }

  private static AudioInputStream asFloats(Path file, AudioInputStream raw) {
    AudioFormat format = raw.getFormat();
    float rate = format.getSampleRate();
    if (format.getChannels() > 2 || !(rate >= LOWEST_RATE && rate <= HIGHEST_RATE)) {
      throw new SabiaException(
          "%s has %d channels at %d Hz; export it in mono or stereo, at 8 to 384 kHz."
              .formatted(file, format.getChannels(), Math.round(rate)));
    }
    if (format.getSampleSizeInBits() > 64 || format.getFrameSize() > 16) {
      throw new IllegalArgumentException(format.toString());
    }
    // A file that was streamed claims any length, so its size is asked too.
    long frames =
        Math.min(
            raw.getFrameLength() < 0 ? Long.MAX_VALUE : raw.getFrameLength(),
            file.toFile().length() / format.getFrameSize());
    if (frames / rate > Score.MAX_HOURS * 3600) {
      throw new SabiaException(file + " lasts more than " + Score.MAX_HOURS + " hours; split it.");
    }
    boolean linear = format.getEncoding().toString().startsWith("PCM");
    return AudioSystem.getAudioInputStream(
        StereoStream.floats(rate, format.getChannels()),
        linear ? raw : AudioSystem.getAudioInputStream(AudioFormat.Encoding.PCM_SIGNED, raw));
  }
}
