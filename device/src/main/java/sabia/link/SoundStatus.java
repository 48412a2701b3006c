package sabia.link;

import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;
import sabia.perform.transport.Playback;
import sabia.ring.SequenceLock;
import sabia.synth.Synthesizer;

/**
 * Where the instrument stood after its last period. It outlives the sound process.
 *
 * @param song the open song's key
 */
public record SoundStatus(
    int setList,
    int program,
    long song,
    int step,
    long sung,
    boolean looping,
    int slot,
    String voice,
    Playback playback,
    boolean pedalHoldsWords) {
  public static final SoundStatus NONE =
      new SoundStatus(
          0, 0, 0, 0, 0, false, 0, "", new Playback(Playback.State.STOPPED, 0, false, 0, 0), false);

  /** Null if none has been written, or the writer stopped halfway. */
  public static @Nullable SoundStatus read(SequenceLock lock) {
    ByteBuffer in = lock.read();
    if (in == null) {
      return null;
    }
    return new SoundStatus(
        in.getInt(),
        in.getInt(),
        in.getLong(),
        in.getInt(),
        in.getLong(),
        in.getInt() != 0,
        in.getInt(),
        text(in),
        new Playback(
            Playback.State.values()[in.getInt()],
            (double) in.getLong() / Synthesizer.SAMPLE_RATE,
            in.getInt() != 0,
            in.getInt(),
            in.getInt()),
        in.getInt() != 0);
  }

  private static String text(ByteBuffer in) {
    char[] text = new char[in.getInt()];
    for (int i = 0; i < text.length; i++) {
      text[i] = in.getChar();
    }
    return new String(text);
  }
}
