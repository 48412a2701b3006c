package sabia.sound.audio;

import java.util.function.Function;

/** A place where sound may go, not yet open. */
public record OutputCandidate(String name, Function<Buffering, Output> opener) {
  /** Opens it, or throws a {@link sabia.SabiaException} that says why not. */
  public Output open(Buffering buffering) {
    return opener.apply(buffering);
  }
}
