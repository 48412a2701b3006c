package sabia.sound.audio;

import java.util.function.BooleanSupplier;
import java.util.function.Function;

/**
 * A place where sound may go, not yet open.
 *
 * @param heldHere whether this process has the card already, by way of another device
 */
public record OutputCandidate(
    String name, Function<Buffering, Output> opener, BooleanSupplier heldHere) {
  public OutputCandidate(String name, Function<Buffering, Output> opener) {
    this(name, opener, () -> false);
  }

  /** Opens it, or throws a {@link sabia.SabiaException} that says why not. */
  public Output open(Buffering buffering) {
    return opener.apply(buffering);
  }
}
