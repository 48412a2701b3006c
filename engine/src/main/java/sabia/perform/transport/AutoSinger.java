package sabia.perform.transport;

import org.jspecify.annotations.Nullable;
import sabia.perform.keys.KeyPhrasing;
import sabia.perform.position.LyricCursor;
import sabia.perform.position.PlayableLyric;
import sabia.perform.timing.FrameTimes;
import sabia.perform.timing.SoundDurations;
import sabia.perform.voices.VoiceAssignment;
import sabia.phonetics.Syllable;
import sabia.style.NotePlan;
import sabia.synth.Ensemble;

/** Sings the written melody, looking one note ahead so that vowels land on the beat. */
public final class AutoSinger {
  private static final int BREATH_FRAMES = 300 * FrameTimes.PER_MILLI;
  private static final int SHORTEST_REST_FRAMES = 100 * FrameTimes.PER_MILLI;
  private static final int LONGEST_PHRASE_NOTES = 40;

  /** About how much of a note goes to the consonants after its vowel. */
  private static final int CONSONANT_FRAMES = 70 * FrameTimes.PER_MILLI;

  private final Ensemble ensemble;
  private final SoundDurations durations;
  private final LyricCursor cursor;
  private final VoiceAssignment assignment;

  /** What is sounding, and when its vowel starts and its note ends, on the song's clock. */
  private @Nullable Syllable held;

  private long vowelAt;
  private long endAt;
  private int slot;
  private int key;
  private int velocity;
  private long keyAt = FrameTimes.NEVER;

  private int next;
  private int end;
  private int phraseStart;
  private long breatheAt = FrameTimes.NEVER;
  private float pace;
  private int leadFrames;
  private long beginAt = FrameTimes.NEVER;
  private long closeAt = FrameTimes.NEVER;

  public AutoSinger(
      Ensemble ensemble, SoundDurations durations, LyricCursor cursor, VoiceAssignment assignment) {
    this.ensemble = ensemble;
    this.durations = durations;
    this.cursor = cursor;
    this.assignment = assignment;
  }

  /** Sings a run of notes, coming in on the first that has not started. */
  void start(PlayableLyric lyric, long now, int firstNote, int endNote) {
    stop();
    next = firstNote;
    end = endNote;
    while (next < end && lyric.startOf(next) < now) {
      next++;
    }
    if (next < end) {
      cursor.goTo(next);
    }
    plan(lyric, now);
  }

  void stop() {
    close(0);
    beginAt = FrameTimes.NEVER;
    breatheAt = FrameTimes.NEVER;
  }

  long nextEvent() {
    return Math.min(Math.min(keyAt, breatheAt), Math.min(beginAt, closeAt));
  }

  /** Does what is due. */
  void playTo(PlayableLyric lyric, long now, int transpose) {
    while (nextEvent() <= now) {
      if (keyAt <= now) {
        keyAt = FrameTimes.NEVER;
        ensemble.sing(0, key, velocity);
      } else if (closeAt <= now) {
        close(pace);
      } else if (breatheAt <= now) {
        breatheAt = FrameTimes.NEVER;
        ensemble.inhale(assignment.slot(), BREATH_FRAMES);
      } else {
        sing(lyric, now, transpose);
      }
    }
  }

  private void sing(PlayableLyric lyric, long now, int transpose) {
    Syllable sounds = lyric.sounds(next);
    if (cursor.step() != next) {
      cursor.goTo(next);
    }
    cursor.advance();
    key = KeyPhrasing.foldIntoRange(lyric.note(next).key() + transpose + lyric.song().transpose());
    phraseStart = held == null ? next : phraseStart;
    ensemble.foresee(notePlan(lyric));
    if (held == null || !lyric.isHold(next)) {
      slot = assignment.slot();
      ensemble.begin(slot, sounds, pace);
    } else if (!sounds.coda().isEmpty()) {
      ensemble.prolong(sounds);
    }
    velocity = Math.max(1, lyric.note(next).velocity());
    keyAt = held == null ? now : SoundDurations.glideAt(now, lyric.startOf(next));
    held = sounds;
    vowelAt = now + leadFrames;
    endAt = lyric.endOf(next++);
    plan(lyric, now);
  }

  private void plan(PlayableLyric lyric, long now) {
    Syllable last = held;
    if (next == end) {
      pace = 1;
      beginAt = FrameTimes.NEVER;
      closeAt =
          last == null ? FrameTimes.NEVER : durations.closeAt(slot, last, pace, vowelAt, endAt);
      return;
    }
    Syllable sounds = lyric.sounds(next);
    int nextSlot = assignment.slot();
    long beat = lyric.startOf(next);
    long earliest = last == null ? now : Math.max(now, lyric.startOf(next - 1));
    if (last == null) {
      pace = durations.paceFromSilence(nextSlot, sounds, beat - now);
    } else {
      float joined = durations.paceJoined(last, nextSlot, sounds, beat - vowelAt);
      float apart = durations.paceApart(slot, last, nextSlot, sounds, beat - endAt);
      boolean rests = SoundDurations.keepsRest(apart, joined);
      pace = rests ? apart : joined;
      closeAt = rests ? durations.closeAt(slot, last, pace, vowelAt, endAt) : FrameTimes.NEVER;
      last = rests ? null : last;
    }
    boolean sameVowel = last != null && lyric.isHold(next);
    leadFrames = sameVowel ? 0 : durations.leadFrames(nextSlot, last, sounds, pace);
    beginAt = Math.max(earliest, beat - leadFrames);
    if (last == null && beginAt - Math.max(now, held == null ? 0 : endAt) > BREATH_FRAMES) {
      breatheAt = beginAt - BREATH_FRAMES;
    }
  }

  /** What the melody tells of the note that is about to be sung. */
  private long notePlan(PlayableLyric lyric) {
    int last = next;
    while (last + 1 < end
        && last < next + LONGEST_PHRASE_NOTES
        && lyric.startOf(last + 1) - lyric.endOf(last) < SHORTEST_REST_FRAMES) {
      last++;
    }
    boolean ends = last == next;
    boolean goesOn = !ends && lyric.isHold(next + 1);
    long start = lyric.startOf(Math.min(phraseStart, next));
    long frames = lyric.endOf(next) - lyric.startOf(next);
    return NotePlan.of(
        key,
        (int)
            ((frames - (goesOn ? 0 : Math.min(frames / 3, CONSONANT_FRAMES)))
                / FrameTimes.PER_MILLI),
        ends
            ? NotePlan.REST
            : Math.max(0, key + lyric.note(next + 1).key() - lyric.note(next).key()),
        goesOn
            ? null
            : NotePlan.soundAfter(lyric.sounds(next), ends ? null : lyric.sounds(next + 1)),
        (lyric.startOf(next) - start) / (lyric.endOf(last) - start + 1.0),
        lyric.song().steps().get(next).stressed());
  }

  private void close(float closingPace) {
    if (held != null) {
      ensemble.close(closingPace);
    }
    held = null;
    keyAt = FrameTimes.NEVER;
    closeAt = FrameTimes.NEVER;
  }
}
