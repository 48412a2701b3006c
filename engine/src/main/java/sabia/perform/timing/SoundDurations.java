package sabia.perform.timing;

import org.jspecify.annotations.Nullable;
import sabia.phonetics.Syllable;
import sabia.synth.Synthesizer;

/**
 * The Burcas rule. A note's time is shared by its vowel, its coda and the next onset, all at one
 * pace: 0 gives each its minimum and 1 its ordinary length. Past that, only the vowel grows. Each
 * pace is the easiest that fits, or -1 if none does. Nothing here allocates.
 */
public final class SoundDurations {
  /** For an ensemble that makes no sound, whose consonants take no time. */
  public static final SoundDurations INSTANT =
      new SoundDurations(
          new Measure() {
            @Override
            public int toVowel(int slot, @Nullable Syllable held, Syllable next, float pace) {
              return 0;
            }

            @Override
            public int toClose(int slot, Syllable held, float pace) {
              return 0;
            }
          });

  private static final int SHORTEST_VOWEL_FRAMES = 40 * FrameTimes.PER_MILLI;
  private static final int ORDINARY_VOWEL_FRAMES = 110 * FrameTimes.PER_MILLI;
  private static final int SHORTEST_REST_FRAMES = 10 * FrameTimes.PER_MILLI;
  private static final int GLIDE_FRAMES = 60 * FrameTimes.PER_MILLI;
  private static final int HALVINGS = 12;

  /** How long a voice takes over its consonants, as {@link Synthesizer} tells it. */
  public interface Measure {
    int toVowel(int slot, @Nullable Syllable held, Syllable next, float pace);

    int toClose(int slot, Syllable held, float pace);
  }

  private final Measure measure;

  public SoundDurations(Measure measure) {
    this.measure = measure;
  }

  /** The rule for the voices that are in a synthesizer's slots when it is asked. */
  public static SoundDurations of(Synthesizer synthesizer) {
    return new SoundDurations(
        new Measure() {
          @Override
          public int toVowel(int slot, @Nullable Syllable held, Syllable next, float pace) {
            return synthesizer.framesToVowel(slot, held, next, pace);
          }

          @Override
          public int toClose(int slot, Syllable held, float pace) {
            return synthesizer.framesToClose(slot, held, pace);
          }
        });
  }

  /** How far ahead of its beat a syllable must begin; nothing is held after a rest. */
  public int leadFrames(int slot, @Nullable Syllable held, Syllable next, float pace) {
    return measure.toVowel(slot, held, next, pace);
  }

  /** How long a syllable sounds after it is closed at the ordinary pace. */
  public int closeFrames(int slot, Syllable held) {
    return measure.toClose(slot, held, 1);
  }

  /** When a joined note's pitch moves: just before its beat, so that the coda keeps the old one. */
  public static long glideAt(long beginAt, long beat) {
    return Math.max(beginAt, beat - GLIDE_FRAMES);
  }

  /** When to close, so that the coda is inside the note as far as the vowel can spare the time. */
  public long closeAt(int slot, Syllable held, float pace, long vowelAt, long noteEnd) {
    long spare = Math.max(0, noteEnd - vowelAt - ORDINARY_VOWEL_FRAMES);
    return noteEnd - Math.min(spare, measure.toClose(slot, held, pace));
  }

  /** With no room before a first note, a late vowel is better than a lost consonant. */
  public float paceFromSilence(int slot, Syllable next, long frames) {
    return Math.max(0, fit(slot, null, slot, next, false, frames));
  }

  /** For the frames from one vowel's start to the next one's. */
  public float paceJoined(Syllable held, int slot, Syllable next, long frames) {
    return fit(slot, held, slot, next, true, frames);
  }

  /** For a coda and an onset with a breath between them, in the frames of a rest. */
  public float paceApart(int heldSlot, Syllable held, int slot, Syllable next, long frames) {
    return fit(heldSlot, held, slot, next, false, frames - SHORTEST_REST_FRAMES);
  }

  /** A written rest is kept unless singing through it would be clearer. */
  public static boolean keepsRest(float paceApart, float paceJoined) {
    return paceApart > -1 && paceApart >= paceJoined;
  }

  private float fit(
      int heldSlot, @Nullable Syllable held, int slot, Syllable next, boolean joined, long frames) {
    float fits = -1;
    float tooSlow = 1;
    for (int i = 0; i <= HALVINGS && fits < 1; i++) {
      float pace = i == 0 ? 1 : (fits + tooSlow) / 2;
      double before =
          held == null ? 0 : joined ? vowelFrames(pace) : measure.toClose(heldSlot, held, pace);
      if (before + leadFrames(slot, joined ? held : null, next, pace) <= frames) {
        fits = pace;
      } else {
        tooSlow = pace;
      }
    }
    return fits;
  }

  private static double vowelFrames(double pace) {
    return SHORTEST_VOWEL_FRAMES
        + pace * (pace < 0 ? SHORTEST_VOWEL_FRAMES : ORDINARY_VOWEL_FRAMES - SHORTEST_VOWEL_FRAMES);
  }
}
