package sabia.perform.keys;

import org.jspecify.annotations.Nullable;
import sabia.perform.position.LyricCursor;
import sabia.perform.timing.ConsonantPacer;
import sabia.perform.timing.FrameTimes;
import sabia.perform.timing.TempoFollower;
import sabia.phonetics.Syllable;
import sabia.synth.Ensemble;
import sabia.synth.Synthesizer;

/**
 * Starts the next syllable's consonant before its key, so that the key has only to let the vowel
 * out: when a key lifts inside a word, and when a melody tells that the next key is near.
 */
final class ConsonantLead {
  /**
   * How long a consonant is held after a lift, and past the moment at which its key was expected.
   */
  private static final int AFTER_LIFT_FRAMES = 170 * FrameTimes.PER_MILLI;

  private static final int PAST_EXPECTED_FRAMES = 110 * FrameTimes.PER_MILLI;

  /** Enough for a vowel's end and half a consonant, with some to spare for an uneven hand. */
  private static final int LEAD_FRAMES = 85 * FrameTimes.PER_MILLI;

  /** Each further sound of the coda and the onset needs this much more. */
  private static final int LEAD_PER_SOUND_FRAMES = 55 * FrameTimes.PER_MILLI;

  /** The vowel keeps at least this share of its note. */
  private static final double LEAST_VOWEL_SHARE = 0.5;

  /** With a longer rest than this between two written notes, the singer would stop. */
  private static final int LONGEST_GAP_FRAMES = 120 * FrameTimes.PER_MILLI;

  private final Ensemble ensemble;
  private final LyricCursor cursor;
  private final TempoFollower tempo = new TempoFollower();
  private long struckAt = FrameTimes.LONG_AGO;
  private long prepareAt = FrameTimes.NEVER;
  private long expectedAt;
  private long cancelAt = FrameTimes.NEVER;

  ConsonantLead(Ensemble ensemble, LyricCursor cursor) {
    this.ensemble = ensemble;
    this.cursor = cursor;
  }

  /** Call it as a key sings the cursor's step, before the cursor moves on. */
  void struck(long now) {
    if (cursor.hasMelody()) {
      tempo.struck(now, cursor.writtenStart(), cursor.writtenGap() <= LONGEST_GAP_FRAMES);
    }
    if (cursor.step() == 0) {
      tempo.forget();
    }
    struckAt = now;
    prepareAt = FrameTimes.NEVER;
  }

  /** A syllable has been begun, which takes over or gives up whatever was prepared. */
  void begun() {
    cancelAt = FrameTimes.NEVER;
  }

  /** Expects the cursor's step when the player's tempo has it. */
  void expectByTempo(long now, @Nullable Syllable held) {
    if (cursor.writtenGap() <= LONGEST_GAP_FRAMES) {
      expect(now, tempo.expected(cursor.writtenStart()), held);
    }
  }

  void expect(long now, long keyAt, @Nullable Syllable held) {
    Syllable next = cursor.peek();
    prepareAt = FrameTimes.NEVER;
    if (keyAt != FrameTimes.NEVER && next != null && held != null) {
      int further = held.linkedCoda().size() + Math.max(0, Synthesizer.soundsBeforeWait(next));
      long earliest = struckAt + (long) (LEAST_VOWEL_SHARE * (keyAt - struckAt));
      long wanted = keyAt - LEAD_FRAMES - (long) further * LEAD_PER_SOUND_FRAMES;
      prepareAt = Math.max(now + 1, Math.max(wanted, Math.min(earliest, keyAt - LEAD_FRAMES / 2)));
      expectedAt = keyAt;
    }
  }

  /** The last key has lifted, and the syllable has been closed. */
  void lifted(long now, int slot, float pace) {
    boolean keyIsNear = prepareAt != FrameTimes.NEVER && expectedAt - now < AFTER_LIFT_FRAMES;
    prepareAt = FrameTimes.NEVER;
    if (cancelAt == FrameTimes.NEVER && (keyIsNear || cursor.isInsideWord())) {
      prepare(slot, pace, now + AFTER_LIFT_FRAMES);
    }
  }

  /** Gives up what is prepared or planned. */
  void cancel() {
    prepareAt = FrameTimes.NEVER;
    if (cancelAt != FrameTimes.NEVER) {
      cancelAt = FrameTimes.NEVER;
      ensemble.cancel();
    }
  }

  long nextEvent() {
    return Math.min(prepareAt, cancelAt);
  }

  /** Takes whether a key now would sing the next syllable after a sounding one. */
  void advance(long now, boolean wanted, int slot, float pace) {
    if (now >= cancelAt) {
      cancel();
    }
    if (now >= prepareAt) {
      prepareAt = FrameTimes.NEVER;
      if (wanted && cancelAt == FrameTimes.NEVER) {
        prepare(slot, pace, Math.max(now + 1, expectedAt + PAST_EXPECTED_FRAMES));
      }
    }
  }

  private void prepare(int slot, float pace, long until) {
    Syllable next = cursor.peek();
    if (next != null && Synthesizer.soundsBeforeWait(next) >= 0) {
      ensemble.prepare(slot, next, pace, ConsonantPacer.givingWay(pace));
      cancelAt = until;
    }
  }
}
