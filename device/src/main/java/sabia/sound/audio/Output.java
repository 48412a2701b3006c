package sabia.sound.audio;

import java.util.Optional;

/**
 * An open sound card, or what stands in for one. One thread calls {@link #start}, then {@link
 * #awaitRoom} and {@link #write} in turn; none of the three allocates or throws.
 */
public interface Output extends AutoCloseable {
  /** What was agreed with the device. */
  record Shape(int rate, int periodFrames, int bufferFrames) {
    public long nanos(long frames) {
      return frames / rate * 1_000_000_000 + frames % rate * 1_000_000_000 / rate;
    }
  }

  Shape shape();

  void start();

  /**
   * Waits until there is room for one period.
   *
   * @return when the room opened, by {@link System#nanoTime}, however late this thread woke
   */
  long awaitRoom();

  /** Takes one period. */
  void write(float[] left, float[] right);

  /** How many gaps there have been in the sound. Any thread may ask. */
  long underruns();

  /**
   * From the writing of a frame to its being heard, as last measured: the buffer, and what the
   * driver knows to lie beyond it. Any thread may ask.
   */
  default int delayFrames() {
    return shape().bufferFrames();
  }

  /** The device that was opened, where that need not be the one asked for. */
  default Optional<String> device() {
    return Optional.empty();
  }

  /** Whether a larger buffer could cure its underruns, and it may be opened again for one. */
  default boolean canGrow() {
    return true;
  }

  /** Whether the device has gone, and must be closed. Any thread may ask. */
  boolean isLost();

  @Override
  void close();
}
