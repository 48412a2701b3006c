package sabia.audiofile;

import static sabia.synth.Synthesizer.SAMPLE_RATE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import sabia.SabiaException;
import sabia.midi.Score;

/**
 * A sound file of any kind that {@link Sndfile} reads, brought to 48 kHz by a windowed sinc. Each
 * frame's place is worked out in whole numbers, so it never drifts off the melody's clock.
 */
public final class SoundFileStream implements StereoStream {
  private static final int LOWEST_RATE = 8000;
  private static final int HIGHEST_RATE = 384_000;
  private static final int ZEROS_EACH_SIDE = 24;
  private static final int BLOCK_FRAMES = 4096;
  private static final int PHASES = 256;
  private static final double CUTOFF = 0.93;

  private final FileChannel channel;
  private final Sndfile in;
  private final float[] block = new float[2 * BLOCK_FRAMES];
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
    if (!Files.isRegularFile(file)) {
      throw new SabiaException("There is no sound file " + file + "; check its name.");
    }
    try {
      channel = FileChannel.open(file);
      in = open(file, channel);
    } catch (IOException e) {
      throw new SabiaException(file + " could not be read; check it, and its permissions.", e);
    }
    channels = in.info.channels;
    rate = in.info.rate;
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
      return decode(left, right, 0, left.length);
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
    channel.close();
  }

  private void refill(int spent) throws IOException {
    int kept = filled - spent;
    System.arraycopy(inLeft, spent, inLeft, 0, kept);
    System.arraycopy(inRight, spent, inRight, 0, kept);
    int count = decode(inLeft, inRight, kept, inLeft.length - kept);
    Arrays.fill(inLeft, kept + count, inLeft.length, 0);
    Arrays.fill(inRight, kept + count, inRight.length, 0);
    first += spent;
    filled = inLeft.length;
    framesRead += count;
  }

  private int decode(float[] left, float[] right, int offset, int frames) throws IOException {
    int done = 0;
    for (int count = 1; count > 0 && done < frames; done += count) {
      count = in.read(block, frames - done);
      for (int i = 0; i < count; i++) {
        left[offset + done + i] = block[i * channels];
        right[offset + done + i] = block[i * channels + channels - 1];
      }
    }
    return done;
  }

  /** Closes the channel if it fails. */
  private static Sndfile open(Path file, FileChannel channel) throws IOException {
    Sndfile sound = null;
    try {
      sound = new Sndfile(file.toString(), channel);
      check(file, sound.info);
      return sound;
    } catch (IOException | RuntimeException e) {
      if (sound != null) {
        sound.close();
      }
      channel.close();
      throw e;
    }
  }

  private static void check(Path file, Sndfile.Info info) {
    if (info.channels > 2 || info.rate < LOWEST_RATE || info.rate > HIGHEST_RATE) {
      throw new SabiaException(
          "%s has %d channels at %d Hz; export it in mono or stereo, at 8 to 384 kHz."
              .formatted(file, info.channels, info.rate));
    }
    // The largest count stands for a length that the file does not state.
    if (info.frames != Long.MAX_VALUE && info.frames / info.rate > Score.MAX_HOURS * 3600L) {
      throw new SabiaException(file + " lasts more than " + Score.MAX_HOURS + " hours; split it.");
    }
  }
}
