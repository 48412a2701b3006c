package sabia.link;

import java.nio.ByteBuffer;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;
import sabia.perform.InstrumentView;
import sabia.perform.transport.Playback;
import sabia.ring.SequenceLock;
import sabia.song.Song;

/** Writes what {@link SoundStatus} reads, on the audio thread. */
public final class StatusWriter implements InstrumentView {
  private static final int MOST_NAME_CHARACTERS = 1000;

  private final SequenceLock lock;
  private final ToLongFunction<Song> keys;
  private ByteBuffer out = ByteBuffer.allocate(0);
  private @Nullable Song song;
  private long key;
  private volatile long clockFrame;

  /** {@code keys} gives a song's key, and must not allocate. */
  public StatusWriter(SequenceLock lock, ToLongFunction<Song> keys) {
    this.lock = lock;
    this.keys = keys;
  }

  /** Where the song's clock last stood. For any thread. */
  public long clockFrame() {
    return clockFrame;
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // Comparing two songs would walk, and allocate.
  public void position(
      int setList,
      int program,
      @Nullable Song open,
      int step,
      long sung,
      boolean looping,
      int slot,
      String voice) {
    if (open != song) {
      song = open;
      key = open == null ? 0 : keys.applyAsLong(open);
    }
    out = lock.begin().putInt(setList).putInt(program).putLong(key).putInt(step).putLong(sung);
    int length = Math.min(voice.length(), MOST_NAME_CHARACTERS);
    out.putInt(looping ? 1 : 0).putInt(slot).putInt(length);
    for (int i = 0; i < length; i++) {
      out.putChar(voice.charAt(i));
    }
  }

  @Override
  public void playback(
      Playback.State state,
      long frame,
      boolean recording,
      int loopFirst,
      int loopEnd,
      boolean pedalHoldsWords) {
    out.putInt(state.ordinal()).putLong(frame).putInt(recording ? 1 : 0);
    out.putInt(loopFirst).putInt(loopEnd).putInt(pedalHoldsWords ? 1 : 0);
    lock.end();
    clockFrame = frame;
  }
}
