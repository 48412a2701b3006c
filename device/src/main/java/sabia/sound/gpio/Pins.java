package sabia.sound.gpio;

import java.util.function.Consumer;

/** A GPIO header. A pin that cannot be had throws a {@link sabia.SabiaException}. */
interface Pins extends AutoCloseable {
  /**
   * Pulls a pin up, and tells on another thread whether it is grounded, each time that changes.
   *
   * @return whether it is grounded now
   */
  boolean watch(int pin, Consumer<Boolean> grounded);

  /** Makes a pin an output, low at first, and returns what sets it high or low. */
  Consumer<Boolean> drive(int pin);

  @Override
  void close();
}
