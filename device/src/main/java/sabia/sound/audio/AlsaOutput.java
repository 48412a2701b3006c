package sabia.sound.audio;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;

/** Keeps an ALSA stream running: restarts it after an underrun, and notices when it has gone. */
final class AlsaOutput implements Output {
  /** A card that frees nothing for this long has hung. A Bluetooth sink can take a second. */
  private static final int PATIENCE_MILLIS = 2000;

  private static final int MOST_FRUITLESS_WAKES = 1000;

  /** Asking for the delay is a system call, so it is not done in every period. */
  private static final int PERIODS_BETWEEN_DELAYS = 256;

  private final Pcm pcm;
  private final Shape shape;
  private final float[] silence;
  private final CardClock clock;
  private final OutputPacer pacer;
  private final AtomicLong underruns = new AtomicLong();
  private boolean hasClock = true;
  private int periodsUntilDelay;
  private volatile int delayFrames;
  private volatile boolean lost;

  AlsaOutput(Pcm pcm) {
    this.pcm = pcm;
    shape = pcm.shape();
    silence = new float[shape.bufferFrames()];
    delayFrames = shape.bufferFrames();
    clock = new CardClock(shape);
    pacer = new OutputPacer(shape);
  }

  @Override
  public Shape shape() {
    return shape;
  }

  @Override
  public void start() {
    fillWithSilence();
    // ALSA's null and file devices swallow any amount at once. A card that had really played the
    // whole buffer by now would report an underrun instead.
    hasClock = pcm.available() < shape.bufferFrames();
    pacer.start();
  }

  @Override
  public long awaitRoom() {
    if (!hasClock) {
      return pacer.await();
    }
    for (int wakes = 0; wakes < MOST_FRUITLESS_WAKES && !lost; wakes++) {
      int free = pcm.available();
      if (free >= shape.periodFrames()) {
        return clock.periodEnded(System.nanoTime(), free);
      }
      int result = free < 0 ? free : pcm.await(PATIENCE_MILLIS);
      if (result <= 0) {
        recover(result);
      }
    }
    lost = true;
    return System.nanoTime();
  }

  @Override
  public void write(float[] left, float[] right) {
    int result = lost ? 0 : pcm.write(left, right, shape.periodFrames());
    if (result < 0 && result != Pcm.AGAIN) {
      recover(result);
    } else if (result < shape.periodFrames() && !lost) {
      underruns.incrementAndGet();
    } else if (hasClock && !lost && --periodsUntilDelay < 0) {
      periodsUntilDelay = PERIODS_BETWEEN_DELAYS;
      // What has played since the room opened counts too: keys are timed from that moment.
      int played = pcm.available();
      int queued = pcm.delay();
      if (played >= 0 && queued > 0) {
        delayFrames = played + queued;
      }
    }
  }

  @Override
  public int delayFrames() {
    return delayFrames;
  }

  @Override
  public Optional<String> device() {
    return Optional.of(pcm.device());
  }

  private void recover(int error) {
    if (error == Pcm.UNDERRUN || error == Pcm.SUSPENDED) {
      underruns.incrementAndGet();
      if (pcm.prepare() < 0) {
        lost = true;
      } else {
        fillWithSilence();
      }
    } else if (error != Pcm.INTERRUPTED) {
      lost = true;
    }
  }

  /** A full buffer gives the next period its whole time, and the same latency as ever. */
  private void fillWithSilence() {
    clock.reset();
    int result = pcm.write(silence, silence, silence.length);
    if (result < 0 && result != Pcm.UNDERRUN && result != Pcm.AGAIN) {
      lost = true;
    }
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
    pcm.close();
  }
}
