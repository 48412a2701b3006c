package sabia.take.capture;

import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import sabia.phonetics.Syllable;
import sabia.song.Step;
import sabia.style.Style;
import sabia.synth.Control;
import sabia.synth.Ensemble;

/**
 * Carries takes from the audio thread to one reader: the sound, and all that the singers were told.
 * Its two lock-free rings hold about five seconds. If the reader is later than that, the take ends.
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

  private static final int ENTRIES = 1 << 13;
  private static final int FRAMES = 1 << 18;

  private static final class Entry {
    long frame;
    Kind kind = Kind.STOP;
    int first;
    int second;
    float value;
    @Nullable Object thing;
  }

  private final Entry[] entries = new Entry[ENTRIES];
  private final float[] left = new float[FRAMES];
  private final float[] right = new float[FRAMES];

  // Each count has one writer, and its store publishes the slots before it.
  private final AtomicLong entriesWritten = new AtomicLong();
  private final AtomicLong entriesRead = new AtomicLong();
  private final AtomicLong framesWritten = new AtomicLong();
  private final AtomicLong framesRead = new AtomicLong();
  private @Nullable Ensemble hearer;

  public TakeRing() {
    for (int i = 0; i < ENTRIES; i++) {
      entries[i] = new Entry();
    }
  }

  /** Hands over all that has been recorded since the last call. */
  public void drainTo(Reader reader) {
    // Counted first: an entry that is not there yet cannot belong before these frames.
    long frames = framesWritten.get();
    for (long next = entriesRead.get(); next < entriesWritten.get(); next++) {
      Entry entry = entries[(int) next & (ENTRIES - 1)];
      soundUntil(entry.frame, reader);
      tell(entry, reader);
      entry.thing = null;
      entriesRead.set(next + 1);
    }
    soundUntil(frames, reader);
  }

  /** False if there is no room. The last place is kept for a take's end. */
  boolean note(Kind kind, int first, int second, float value, @Nullable Object thing) {
    long count = entriesWritten.get();
    if (count - entriesRead.get() >= ENTRIES - (kind == Kind.STOP ? 0 : 1)) {
      return false;
    }
    Entry entry = entries[(int) count & (ENTRIES - 1)];
    entry.frame = framesWritten.get();
    entry.kind = kind;
    entry.first = first;
    entry.second = second;
    entry.value = value;
    entry.thing = thing;
    entriesWritten.set(count + 1);
    return true;
  }

  /** False if there is no room. */
  boolean sound(float[] fromLeft, float[] fromRight, int offset, int frames) {
    long count = framesWritten.get();
    if (count + frames - framesRead.get() > FRAMES) {
      return false;
    }
    for (int i = 0; i < frames; i++) {
      int at = (int) (count + i) & (FRAMES - 1);
      left[at] = fromLeft[offset + i];
      right[at] = fromRight[offset + i];
    }
    framesWritten.set(count + frames);
    return true;
  }

  private void soundUntil(long end, Reader reader) {
    for (long next = framesRead.get(); next < end; next = framesRead.get()) {
      int at = (int) next & (FRAMES - 1);
      int frames = (int) Math.min(end - next, FRAMES - at);
      reader.sound(left, right, at, frames);
      framesRead.set(next + frames);
    }
  }

  private void tell(Entry entry, Reader reader) {
    switch (entry.kind) {
      case START -> hearer = reader.start();
      case STOP -> reader.stop(entry.first == 1);
      case VOICE -> reader.voice(entry.first, (String) thing(entry));
      case WORD -> reader.word(entry.first, (Step) thing(entry));
      case BACKING -> reader.backing(entry.first, entry.second, entry.value);
      case BEGIN ->
          hearer()
              .begin(
                  entry.first,
                  (Syllable) thing(entry),
                  entry.value,
                  Float.intBitsToFloat(entry.second));
      case PREPARE ->
          hearer()
              .prepare(
                  entry.first,
                  (Syllable) thing(entry),
                  entry.value,
                  Float.intBitsToFloat(entry.second));
      case CANCEL -> hearer().cancel();
      case FORESEE ->
          hearer().foresee((long) entry.first << 32 | Integer.toUnsignedLong(entry.second));
      case INHALE -> hearer().inhale(entry.first, entry.second);
      case PROLONG -> hearer().prolong((Syllable) thing(entry));
      case VOCALISE -> hearer().vocalise(entry.first);
      case SING -> hearer().sing(entry.first, entry.second, (int) entry.value);
      case DROP -> hearer().drop(entry.first);
      case CLOSE -> hearer().close(entry.value);
      case SILENCE -> hearer().silence();
      case SET -> hearer().set((Control) thing(entry), entry.value);
      case SET_SINGER -> hearer().setSinger(entry.first, (Control) thing(entry), entry.value);
      case STYLE -> hearer().style((Style) thing(entry));
    }
  }

  private Ensemble hearer() {
    return Objects.requireNonNull(hearer);
  }

  private static Object thing(Entry entry) {
    return Objects.requireNonNull(entry.thing);
  }
}
