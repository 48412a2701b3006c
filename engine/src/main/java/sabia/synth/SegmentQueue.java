package sabia.synth;

import java.util.List;
import org.jspecify.annotations.Nullable;
import sabia.phonetics.Manner;
import sabia.phonetics.Phoneme;
import sabia.phonetics.Syllable;
import sabia.voice.Unit;
import sabia.voice.UnitRole;
import sabia.voice.Voicebank;

/**
 * The segments still to be sung, the current one first. It is empty in a rest, and otherwise ends
 * either in a held vowel or, once closed, in silence.
 */
final class SegmentQueue {
  private static final int CAPACITY = 128;

  /** The most that a syllable's unsung start may delay what follows it. */
  private static final int CATCH_UP_FRAMES = Synthesizer.SAMPLE_RATE * 30 / 1000;

  /** The same for a quick tap, when nothing follows yet and the syllable may as well be heard. */
  private static final int TAP_FRAMES = Synthesizer.SAMPLE_RATE * 300 / 1000;

  /** Segments older than this many are dropped, if keys come faster than they can be sung. */
  private static final int BACKLOG = CAPACITY / 2;

  /** A vowel and the consonant after it overlap by this much when the key is already down. */
  private static final int OVERLAP_FRAMES = Synthesizer.SAMPLE_RATE * 37 / 1000;

  /** What is left of a closure, or of a consonant's first half, after that. */
  private static final int LEAST_ENTRY_FRAMES = Synthesizer.SAMPLE_RATE * 12 / 1000;

  private static final int CLEAR_CLOSURE_FRAMES = Synthesizer.SAMPLE_RATE * 42 / 1000;

  private final Segment[] ring = new Segment[CAPACITY];
  private int first;
  private int size;
  private @Nullable Voicebank voice;
  private @Nullable Syllable syllable;
  private Phoneme beforeVowel = Phoneme.SILENCE;

  /** Whether a syllable is prepared; then what was held before it is kept. */
  private boolean prepared;

  private @Nullable Voicebank earlierVoice;
  private @Nullable Syllable earlierSyllable;

  SegmentQueue() {
    for (int i = 0; i < CAPACITY; i++) {
      ring[i] = new Segment();
    }
  }

  int size() {
    return size;
  }

  Segment get(int index) {
    return ring[(first + index) % CAPACITY];
  }

  void dropFirst() {
    first = (first + 1) % CAPACITY;
    size--;
  }

  void clear() {
    size = 0;
    prepared = false;
  }

  /** The sound before the last syllable's vowel. */
  Phoneme beforeVowel() {
    return beforeVowel;
  }

  /**
   * The index in the onset of the last sound that can be held, or -1. A tap cannot, nor a glide
   * after a consonant.
   */
  static int waitingSound(Syllable next) {
    int index = next.onset().size() - 1;
    while (index >= 0
        && (next.onset().get(index).manner() == Manner.TAP
            || (index > 0 && next.onset().get(index).manner() == Manner.GLIDE))) {
      index--;
    }
    return index;
  }

  boolean isPrepared() {
    return prepared;
  }

  boolean isPrepared(Voicebank nextVoice, Syllable next) {
    return prepared && voice == nextVoice && syllable != null && syllable.ipa().equals(next.ipa());
  }

  /** As {@link #begin}, but the syllable waits in the middle of its {@link #waitingSound}. */
  void prepare(Voicebank nextVoice, Syllable next, float pace, float closingPace) {
    earlierVoice = voice;
    earlierSyllable = syllable;
    begin(nextVoice, next, pace, closingPace, waitingSound(next));
  }

  /** Lets a prepared syllable go on. The time that it waited is taken from its consonant's end. */
  void release(Syllable next) {
    syllable = next;
    for (int i = 0; i + 1 < size; i++) {
      Segment segment = get(i);
      if (segment.waiting) {
        Segment exit = get(i + 1);
        int least = Math.min(exit.frames, PhonemeLengths.releaseFrames(exit.sound));
        exit.frames = Math.max(least, exit.frames - segment.waitedFrames);
        segment.waiting = false;
      }
    }
    prepared = false;
  }

  /**
   * Ends in silence instead of the prepared syllable, and tells whether the first segment changed.
   */
  boolean giveUp() {
    Segment current = get(0);
    Voicebank bank = current.closing ? earlierVoice : voice;
    prepared = false;
    while (size > 0 && !get(size - 1).closing) {
      size--;
    }
    if (bank == null) {
      return true;
    }
    if (size > 0) {
      Segment last = get(size - 1);
      last.neighbour = Phoneme.SILENCE;
      last.unit = last.role == UnitRole.EXIT ? bank.exit(last.sound, Phoneme.SILENCE) : last.unit;
      return false;
    }
    // A closure that is never opened makes no burst.
    if (!current.sound.isStop()) {
      Phoneme sound = current.sound;
      Segment fade = add(bank.exit(sound, Phoneme.SILENCE), UnitRole.EXIT, sound, Phoneme.SILENCE);
      fade.closing = true;
      time(fade, 0);
    }
    return true;
  }

  /** Goes back to the vowel that was held before the prepared syllable. */
  void resume() {
    clear();
    Voicebank bank = earlierVoice;
    Syllable held = earlierSyllable;
    if (bank != null && held != null) {
      voice = bank;
      syllable = held;
      add(bank.steady(held.vowel()), UnitRole.STEADY, held.vowel(), held.vowel()).returning = true;
    }
  }

  /** Adds a syllable's start and its held vowel, after the end of the last syllable. */
  void begin(Voicebank nextVoice, Syllable next, float pace, float closingPace) {
    begin(nextVoice, next, pace, closingPace, -1);
  }

  private void begin(
      Voicebank nextVoice, Syllable next, float pace, float closingPace, int waitingSound) {
    relink(closingPace);
    close(closingPace, true);
    Phoneme firstSound = next.onset().isEmpty() ? next.vowel() : next.onset().get(0);
    Phoneme before = size == 0 ? Phoneme.SILENCE : leadInto(firstSound, closingPace);
    voice = nextVoice;
    syllable = next;
    beforeVowel = next.onset().isEmpty() ? before : next.onset().get(next.onset().size() - 1);
    Voicebank.WholeSyllable whole = nextVoice.whole(next);
    if (whole != null) {
      time(add(whole.entry(), UnitRole.SYLLABLE_ENTRY, firstSound, before), pace);
      add(whole.steady(), UnitRole.SYLLABLE_STEADY, next.vowel(), next.vowel());
      return;
    }
    int firstNew = size;
    before = addCluster(nextVoice, before, next.onset(), next.vowel(), pace, waitingSound);
    if (firstNew > 0 && size > firstNew && closingPace < pace) {
      overlap(get(firstNew), get(firstNew + (get(firstNew + 1).waiting ? 2 : 1)));
    }
    time(add(nextVoice.entry(before, next.vowel()), UnitRole.ENTRY, next.vowel(), before), pace);
    add(nextVoice.steady(next.vowel()), UnitRole.STEADY, next.vowel(), next.vowel());
  }

  /** Takes the overlap from a consonant's first half. A stop gives up some burst to stay closed. */
  private static void overlap(Segment entry, Segment exit) {
    int lacking = 0;
    if (entry.sound.isStop()) {
      int spare = Math.max(0, exit.frames - PhonemeLengths.releaseFrames(exit.sound));
      lacking = Math.max(0, Math.min(spare, CLEAR_CLOSURE_FRAMES + OVERLAP_FRAMES - entry.frames));
    }
    int least = Math.min(entry.frames, LEAST_ENTRY_FRAMES);
    entry.frames = Math.max(least, entry.frames + lacking - OVERLAP_FRAMES);
    exit.frames -= lacking;
  }

  /** Lets another syllable, with the same vowel, say how the held one closes. */
  void prolong(Syllable ending) {
    syllable = ending;
  }

  /**
   * Replaces the held vowel with its exit and the coda. Does nothing if nothing is held.
   *
   * @param linked whether the next syllable follows at once
   */
  void close(float pace, boolean linked) {
    Voicebank bank = voice;
    Syllable held = syllable;
    if (size == 0 || !get(size - 1).isHold() || bank == null || held == null) {
      return;
    }
    size--;
    hurry(size, TAP_FRAMES);
    addEnding(bank, held, pace, linked);
  }

  /** A key that comes as the last one lifts still links the coda, if that has not started. */
  private void relink(float pace) {
    Voicebank bank = voice;
    Syllable held = syllable;
    int exit = held == null ? -1 : size - 1 - 2 * held.coda().size();
    if (bank != null
        && held != null
        && exit >= 0
        && get(exit).closing
        && get(exit).sound.isVowel()) {
      size = exit;
      addEnding(bank, held, pace, true);
    }
  }

  private void addEnding(Voicebank bank, Syllable held, float pace, boolean linked) {
    int firstClosing = size;
    Voicebank.WholeSyllable whole = bank.whole(held);
    if (whole != null) {
      add(whole.exit(), UnitRole.SYLLABLE_EXIT, held.vowel(), Phoneme.SILENCE);
    } else {
      List<Phoneme> coda = linked ? held.linkedCoda() : held.coda();
      Phoneme next = coda.isEmpty() ? Phoneme.SILENCE : coda.get(0);
      add(bank.exit(held.vowel(), next), UnitRole.EXIT, held.vowel(), next);
      addCluster(bank, held.vowel(), coda, Phoneme.SILENCE, pace, -1);
    }
    for (int i = firstClosing; i < size; i++) {
      get(i).closing = true;
      time(get(i), pace);
    }
  }

  /** Frames until the last syllable's vowel starts, or until silence if it is closed. */
  int framesAhead() {
    int end = size;
    if (size > 0 && get(size - 1).isHold()) {
      end -= size > 1 && get(size - 2).role == UnitRole.ENTRY ? 2 : 1;
    }
    return framesOfFirst(end);
  }

  /** Turns the closing segments from silence towards a sound, and returns the last of theirs. */
  private Phoneme leadInto(Phoneme next, float pace) {
    while (size > BACKLOG) {
      dropFirst();
    }
    Segment last = get(size - 1);
    Voicebank bank = voice;
    if (last.role == UnitRole.EXIT && bank != null) {
      last.neighbour = next;
      last.unit = bank.exit(last.sound, next);
    }
    int firstClosing = size;
    while (firstClosing > 0 && get(firstClosing - 1).closing) {
      time(get(--firstClosing), pace);
    }
    hurry(firstClosing, CATCH_UP_FRAMES);
    return last.role == UnitRole.EXIT ? last.sound : Phoneme.SILENCE;
  }

  /** Adds both halves of each sound, and returns the last sound so far. */
  private Phoneme addCluster(
      Voicebank bank,
      Phoneme from,
      List<Phoneme> sounds,
      Phoneme to,
      float pace,
      int waitingSound) {
    Phoneme before = from;
    for (int i = 0; i < sounds.size(); i++) {
      Phoneme sound = sounds.get(i);
      Phoneme after = i + 1 < sounds.size() ? sounds.get(i + 1) : to;
      Segment entry = add(bank.entry(before, sound), UnitRole.ENTRY, sound, before);
      if (i == waitingSound) {
        // A stop waits closed, and any other sound where its second half starts.
        Segment wait =
            sound.isStop()
                ? add(bank.entry(before, sound), UnitRole.ENTRY, sound, before)
                : add(bank.exit(sound, after), UnitRole.EXIT, sound, after);
        wait.waiting = true;
        prepared = true;
      }
      Segment exit = add(bank.exit(sound, after), UnitRole.EXIT, sound, after);
      entry.afterRest = before == Phoneme.SILENCE;
      exit.afterRest = entry.afterRest;
      entry.inCluster = sounds.size() > 1 && to != Phoneme.SILENCE;
      exit.inCluster = entry.inCluster;
      // A closure's length depends on the burst after it, so both halves are timed by the exit.
      entry.timedByFrames = exit.timedByFrames;
      time(entry, pace);
      time(exit, pace);
      before = sound;
    }
    return before;
  }

  private Segment add(Unit unit, UnitRole role, Phoneme sound, Phoneme neighbour) {
    Segment segment = get(size++);
    segment.unit = unit;
    segment.timedByFrames = unit.lengthFrames();
    segment.role = role;
    segment.sound = sound;
    segment.neighbour = neighbour;
    segment.closing = false;
    segment.afterRest = false;
    segment.inCluster = false;
    segment.waiting = false;
    segment.waitedFrames = 0;
    segment.returning = false;
    segment.frames = 0;
    return segment;
  }

  private static void time(Segment segment, float pace) {
    segment.frames = PhonemeLengths.frames(segment, pace);
  }

  private void hurry(int count, int allowedFrames) {
    long total = framesOfFirst(count);
    for (int i = 0; total > allowedFrames && i < count; i++) {
      get(i).frames = (int) (get(i).frames * (long) allowedFrames / total);
    }
  }

  private int framesOfFirst(int count) {
    int total = 0;
    for (int i = 0; i < count; i++) {
      total += get(i).frames;
    }
    return total;
  }
}
