package sabia.sound.keyboard;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * A place where MIDI may come from, not yet open.
 *
 * @param identity differs once the thing behind the name has been replaced
 */
public record MidiPort(String name, Object identity, Opener opener) {
  /** Starts delivering, to a new keyboard for each sender. */
  interface Opener {
    /** Nothing if the port is inactive, which is no fault; a fault is a SabiaException. */
    Optional<Connection> open(Supplier<Keyboard> keyboards);
  }

  /** An open port. */
  interface Connection {
    boolean isAlive();

    /** Whether {@link #tend} would find anything new. */
    default boolean hasNews() {
      return false;
    }

    /** Called each round. Returns the names of those who can be heard: usually the port's own. */
    default List<String> tend(String name, Consumer<String> faults) {
      return List.of(name);
    }

    /** Returns once its keyboards are unplugged. */
    void close();
  }
}
