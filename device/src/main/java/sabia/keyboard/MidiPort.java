package sabia.keyboard;

import java.util.function.Function;

/**
 * A place where MIDI may come from, not yet open.
 *
 * @param identity differs once the thing behind the name has been replaced
 * @param opener starts delivering to a keyboard, or throws a {@link sabia.SabiaException}
 */
public record MidiPort(String name, Object identity, Function<Keyboard, Connection> opener) {
  /** An open port. */
  interface Connection {
    boolean isAlive();

    /** Returns once nothing more will be delivered. */
    void close();
  }
}
