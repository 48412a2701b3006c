package sabia.synth;

import java.util.List;
import org.jspecify.annotations.Nullable;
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

  private final Segment[] ring = new Segment[CAPACITY];
  private int first;
  private int size;
  private @Nullable Voicebank voice;
  private @Nullable Syllable syllable;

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
  }

  /** Adds a syllable's start and its held vowel, after the end of the last syllable. */
  void begin(Voicebank nextVoice, Syllable next, float pace, float closingPace) {
    close(closingPace);
    Phoneme firstSound = next.onset().isEmpty() ? next.vowel() : next.onset().get(0);
    Phoneme before = size == 0 ? Phoneme.SILENCE : leadInto(firstSound, closingPace);
    voice = nextVoice;
    syllable = next;
    Voicebank.WholeSyllable whole = nextVoice.whole(next);
    if (whole != null) {
      time(add(whole.entry(), UnitRole.SYLLABLE_ENTRY, firstSound, before), pace);
      add(whole.steady(), UnitRole.SYLLABLE_STEADY, next.vowel(), next.vowel());
      return;
    }
    before = addCluster(nextVoice, before, next.onset(), next.vowel(), pace);
    time(add(nextVoice.entry(before, next.vowel()), UnitRole.ENTRY, next.vowel(), before), pace);
    add(nextVoice.steady(next.vowel()), UnitRole.STEADY, next.vowel(), next.vowel());
  }

  /** Lets another syllable, with the same vowel, say how the held one closes. */
  void prolong(Syllable ending) {
    syllable = ending;
  }

  /** Replaces the held vowel with its exit and the coda. Does nothing if nothing is held. */
  void close(float pace) {
    Voicebank bank = voice;
    Syllable held = syllable;
    if (size == 0 || !get(size - 1).isHold() || bank == null || held == null) {
      return;
    }
    size--;
    hurry(size, TAP_FRAMES);
    int firstClosing = size;
    Voicebank.WholeSyllable whole = bank.whole(held);
    if (whole != null) {
      add(whole.exit(), UnitRole.SYLLABLE_EXIT, held.vowel(), Phoneme.SILENCE);
    } else {
      Phoneme next = held.coda().isEmpty() ? Phoneme.SILENCE : held.coda().get(0);
      add(bank.exit(held.vowel(), next), UnitRole.EXIT, held.vowel(), next);
      addCluster(bank, held.vowel(), held.coda(), Phoneme.SILENCE, pace);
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
      Voicebank bank, Phoneme from, List<Phoneme> sounds, Phoneme to, float pace) {
    Phoneme before = from;
    for (int i = 0; i < sounds.size(); i++) {
      Phoneme sound = sounds.get(i);
      Phoneme after = i + 1 < sounds.size() ? sounds.get(i + 1) : to;
      Segment entry = add(bank.entry(before, sound), UnitRole.ENTRY, sound, before);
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
