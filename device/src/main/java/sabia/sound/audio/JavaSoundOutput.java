package sabia.sound.audio;

import java.nio.ByteBuffer;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.Mixer;
import javax.sound.sampled.SourceDataLine;
import org.jspecify.annotations.Nullable;
import sabia.SabiaException;

/** Java Sound, for systems without ALSA. It must be polled, so its buffer is larger. */
final class JavaSoundOutput implements Output {
  private static final AudioFormat FORMAT = new AudioFormat(48_000, 16, 2, true, false);
  private static final int SMALLEST_PERIOD_FRAMES = 256;
  private static final long POLL_NANOS = 500_000;
  private static final long PATIENCE_NANOS = 2_000_000_000L;

  private final SourceDataLine line;
  private final Shape shape;
  private final CardClock clock;
  private final ByteBuffer bytes;
  private final byte[] silence;
  private final AtomicLong underruns = new AtomicLong();
  private volatile boolean lost;

  /** Opens a mixer, or the system's default if none is given. */
  static Output open(Mixer.@Nullable Info mixer, Buffering buffering) {
    try {
      return new JavaSoundOutput(AudioSystem.getSourceDataLine(FORMAT, mixer), buffering);
    } catch (LineUnavailableException | IllegalArgumentException e) {
      throw new SabiaException(
          "Java Sound has no output for 48 kHz stereo: plug a sound card in, or name another.", e);
    }
  }

  JavaSoundOutput(SourceDataLine line, Buffering buffering) throws LineUnavailableException {
    this.line = line;
    int periodFrames = Math.max(SMALLEST_PERIOD_FRAMES, buffering.periodFrames());
    line.open(FORMAT, periodFrames * Math.max(4, buffering.periods()) * FORMAT.getFrameSize());
    int bufferFrames = line.getBufferSize() / FORMAT.getFrameSize();
    shape = new Shape(48_000, Math.min(periodFrames, bufferFrames / 2), bufferFrames);
    clock = new CardClock(shape);
    bytes = ByteBuffer.allocate(shape.periodFrames() * FORMAT.getFrameSize());
    silence = new byte[line.getBufferSize()];
  }

  @Override
  public Shape shape() {
    return shape;
  }

  @Override
  public void start() {
    line.start();
    fillWithSilence();
  }

  @Override
  public long awaitRoom() {
    long start = System.nanoTime();
    for (long now = start; now - start < PATIENCE_NANOS; now = System.nanoTime()) {
      int free = line.available() / FORMAT.getFrameSize();
      // Java Sound reports no underruns, but a buffer that is quite empty has had one.
      if (free >= shape.bufferFrames()) {
        underruns.incrementAndGet();
        fillWithSilence();
      } else if (free >= shape.periodFrames()) {
        return clock.periodEnded(System.nanoTime(), free);
      }
      LockSupport.parkNanos(POLL_NANOS);
    }
    lost = true;
    return System.nanoTime();
  }

  @Override
  public void write(float[] left, float[] right) {
    SampleFormat.S16.encode(left, right, shape.periodFrames(), 2, bytes);
    if (!lost && line.write(bytes.array(), 0, bytes.capacity()) < bytes.capacity()) {
      lost = true;
    }
  }

  private void fillWithSilence() {
    clock.reset();
    line.write(silence, 0, silence.length);
  }

  @Override
  public long underruns() {
    return underruns.get();
  }

  @Override
  public boolean isLost() {
    return lost;
  }

  @Override
  public void close() {
    line.close();
  }
}
