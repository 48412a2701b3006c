package sabia.perform.position;

import sabia.song.Step;

/** Is told what a performer does beside conducting the singers. */
public interface PerformerListener {
  PerformerListener NONE = new PerformerListener() {};

  /** A step, with its index in the song, is about to be sung. */
  default void word(int index, Step step) {}

  /** The song's clock has started, stopped or jumped. */
  default void clockChanged() {}

  default void recordPressed() {}
}
