package sabia.take.capture;

import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;
import sabia.ring.RecordRing;
import sabia.song.Step;
import sabia.synth.Ensemble;

/**
 * Carries takes from the audio thread to one reader: the sound, and all that the singers were told.
 * Its ring holds about five seconds. If the reader is later than that, the take ends.
 */
public final class TakeRing {
  /** Hears each take, with its sound and its calls in the order that they happened. */
  public interface Reader {
    /** Returns who hears the new take's calls. */
    Ensemble start();

    void sound(float[] left, float[] right, int offset, int frames);

    void voice(int slot, String name);

    /** A step, with its index in the song, is about to be sung. */
    void word(int index, Step step);

    /** The backing plays from a frame, for a voice so transposed; from -1 it is stopped. */
    void backing(int frame, int semitones, float level);

    void stop(boolean overran);
  }

  enum Kind {
    START,
    STOP,
    SOUND,
    VOICE,
    WORD,
    BACKING,
    BEGIN,
    PREPARE,
    CANCEL,
    FORESEE,
    INHALE,
    PROLONG,
    VOCALISE,
    SING,
    DROP,
    CLOSE,
    SILENCE,
    SET,
    SET_SINGER,
    STYLE
  }

  /** The memory that it needs. */
  public static final int BYTES = RecordRing.HEADER_BYTES + (1 << 21);

  private static final Kind[] KINDS = Kind.values();
  private static final int CALL_BYTES = 16;
  private static final int MOST_FRAMES_PER_RECORD = 1024;

  /** Kept for a take's end. */
  private static final int SPARE_BYTES = 512;

  private final RecordRing ring;
  private final float[] left = new float[MOST_FRAMES_PER_RECORD];
  private final float[] right = new float[MOST_FRAMES_PER_RECORD];
  private @Nullable Ensemble hearer;

  /** The writer and the reader may each have their own, over the same memory. */
  public TakeRing(ByteBuffer memory) {
    ring = new RecordRing(memory);
  }

  /**
   * Hands over all that has been recorded since the last call, but for the rest of a take whose
   * start another reader had.
   */
  public void drainTo(Reader reader) {
    for (ByteBuffer in = ring.peek(); in != null; in = ring.peek()) {
      try {
        Kind kind = KINDS[in.getInt()];
        hearer = kind == Kind.START ? reader.start() : hearer;
        if (hearer != null) {
          tell(kind, in, reader, hearer);
        }
      } finally {
        ring.release();
      }
    }
  }

  /** False if there is no room. */
  boolean note(Kind kind, int first, int second, float value, @Nullable Object part) {
    ByteBuffer out = claim(kind, first, second, value, TakeParts.mostBytes(part));
    if (out != null) {
      TakeParts.put(out, part);
      ring.commit();
    }
    return out != null;
  }

  /** False if there is no room. */
  boolean sound(float[] fromLeft, float[] fromRight, int offset, int frames) {
    for (int done = 0; done < frames; done += MOST_FRAMES_PER_RECORD) {
      int count = Math.min(frames - done, MOST_FRAMES_PER_RECORD);
      ByteBuffer out = claim(Kind.SOUND, count, 0, 0, 2 * Float.BYTES * count);
      if (out == null) {
        return false;
      }
      for (int at = offset + done; at < offset + done + count; at++) {
        out.putFloat(fromLeft[at]).putFloat(fromRight[at]);
      }
      ring.commit();
    }
    return true;
  }

  private @Nullable ByteBuffer claim(Kind kind, int first, int second, float value, int more) {
    int bytes = CALL_BYTES + more;
    // A record that does not fit before the ring's end wastes up to its own length.
    if (kind != Kind.STOP && ring.capacity() - ring.usedBytes() < 2 * bytes + SPARE_BYTES) {
      return null;
    }
    ByteBuffer out = ring.claim(bytes);
    return out == null
        ? null
        : out.putInt(kind.ordinal()).putInt(first).putInt(second).putFloat(value);
  }

  private void tell(Kind kind, ByteBuffer in, Reader reader, Ensemble singers) {
    int first = in.getInt();
    int second = in.getInt();
    float value = in.getFloat();
    String text = kind == Kind.SOUND ? "" : TakeParts.text(in);
    switch (kind) {
      case START -> {}
      case STOP -> reader.stop(first == 1);
      case SOUND -> {
        for (int i = 0; i < first; i++) {
          left[i] = in.getFloat();
          right[i] = in.getFloat();
        }
        reader.sound(left, right, 0, first);
      }
      case VOICE -> reader.voice(first, text);
      case WORD -> reader.word(first, TakeParts.step(text, in));
      case BACKING -> reader.backing(first, second, value);
      case BEGIN ->
          singers.begin(first, TakeParts.syllable(in), value, Float.intBitsToFloat(second));
      case PREPARE ->
          singers.prepare(first, TakeParts.syllable(in), value, Float.intBitsToFloat(second));
      case CANCEL -> singers.cancel();
      case FORESEE -> singers.foresee((long) first << 32 | Integer.toUnsignedLong(second));
      case INHALE -> singers.inhale(first, second);
      case PROLONG -> singers.prolong(TakeParts.syllable(in));
      case VOCALISE -> singers.vocalise(first);
      case SING -> singers.sing(first, second, (int) value);
      case DROP -> singers.drop(first);
      case CLOSE -> singers.close(value);
      case SILENCE -> singers.silence();
      case SET -> singers.set(TakeParts.control(in), value);
      case SET_SINGER -> singers.setSinger(first, TakeParts.control(in), value);
      case STYLE -> singers.style(TakeParts.style(text, in));
    }
  }
}
