package sabia.perform;

import org.jspecify.annotations.Nullable;
import sabia.perform.transport.Playback;
import sabia.song.Song;

/** Is shown how an instrument stands, in parts, so that nothing need be allocated. */
public interface InstrumentView {
  /** The parts of a {@link sabia.perform.position.Position}. It is called first. */
  void position(
      int setList,
      int program,
      @Nullable Song song,
      int step,
      long sung,
      boolean looping,
      int slot,
      String voice);

  /** Those of a {@link Playback}, with the clock in frames, and whether the pedal holds words. */
  void playback(
      Playback.State state,
      long frame,
      boolean recording,
      int loopFirst,
      int loopEnd,
      boolean pedalHoldsWords);
}
