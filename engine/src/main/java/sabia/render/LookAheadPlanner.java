package sabia.render;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import sabia.perform.keys.ChordWindow;
import sabia.perform.timing.SoundDurations;
import sabia.phonetics.Syllable;
import sabia.song.Song;
import sabia.song.Step;
import sabia.synth.Synthesizer;
import sabia.synth.calls.EnsembleCall;
import sabia.synth.calls.TimedCall;

/** Moves each syllable of a silent run ahead of its note, so that its vowel lands on the beat. */
final class LookAheadPlanner {
  /** A key of the last chord that lifts this soon was not meant to sing the new syllable. */
  private static final int OVERLAP_FRAMES = Synthesizer.SAMPLE_RATE / 10;

  /** A plan, and the syllables whose consonants had less than their minimum. */
  record Result(List<TimedCall> calls, List<TimedCall> squeezed) {}

  private final Song song;
  private final SoundDurations durations;
  private final IntToDoubleFunction easiestPace;
  private final List<TimedCall> planned = new ArrayList<>();
  private final List<TimedCall> squeezed = new ArrayList<>();

  /** The syllable before, and where its Begin is among the planned calls. */
  private EnsembleCall.@Nullable Begin held;

  private int heldIndex;

  /** The frame of its Close, which waits to see whether a rest follows; -1 while it is held. */
  private long releasedAt = -1;

  /** The last note's beat, or the start of the rest after it. Nothing moves to before this. */
  private long earliest;

  /** Where the last note's vowel starts: on its beat, unless there was no room for its onset. */
  private long vowelAt;

  /** The singers who have a key in the plan so far. */
  private final BitSet singing = new BitSet();

  /** Drops that wait to see whether the next syllable comes first. */
  private final List<TimedCall> drops = new ArrayList<>();

  private LookAheadPlanner(Song song, SoundDurations durations, IntToDoubleFunction easiestPace) {
    this.easiestPace = easiestPace;
    this.song = song;
    this.durations = durations;
  }

  /** Takes, for each step of the song, the pace of its consonants where there is time to spare. */
  static Result plan(
      Song song,
      List<TimedCall> rehearsed,
      SoundDurations durations,
      IntToDoubleFunction easiestPace) {
    LookAheadPlanner planner = new LookAheadPlanner(song, durations, easiestPace);
    BitSet moved = new BitSet();
    for (int i = 0; i < rehearsed.size(); i++) {
      TimedCall timed = rehearsed.get(i);
      if (timed.call() instanceof EnsembleCall.Begin begin) {
        planner.syllable(timed.frame(), begin, takeEntries(rehearsed, i, moved));
      } else if (!moved.get(i)) {
        planner.other(timed);
      }
    }
    planner.rest(1);
    return new Result(planner.planned, planner.squeezed);
  }

  /** Takes the singers' entries and exits that belong with the Begin at an index. */
  private static List<EnsembleCall> takeEntries(
      List<TimedCall> calls, int beginIndex, BitSet moved) {
    long beat = calls.get(beginIndex).frame();
    ChordWindow chord = new ChordWindow();
    chord.open(beat);
    List<EnsembleCall> entries = new ArrayList<>();
    BitSet touched = new BitSet();
    for (int i = beginIndex + 1;
        i < calls.size() && calls.get(i).frame() <= beat + OVERLAP_FRAMES;
        i++) {
      EnsembleCall call = calls.get(i).call();
      if (call instanceof EnsembleCall.Sing sing) {
        if (!chord.admits(calls.get(i).frame())) {
          break;
        }
        touched.set(sing.singer());
      } else if (call instanceof EnsembleCall.Drop drop) {
        if (touched.get(drop.singer())) {
          break;
        }
      } else if (call instanceof EnsembleCall.Move || call instanceof EnsembleCall.MoveSinger) {
        continue;
      } else {
        break;
      }
      entries.add(call);
      moved.set(i);
    }
    return entries;
  }

  private void other(TimedCall timed) {
    EnsembleCall call = timed.call();
    if (call instanceof EnsembleCall.Close && held != null) {
      releasedAt = timed.frame();
    } else if (call instanceof EnsembleCall.Prolong prolong && held != null) {
      endWith(held, prolong.ending());
    } else if (call instanceof EnsembleCall.Drop) {
      drops.add(timed);
    } else if (call instanceof EnsembleCall.Move
        || call instanceof EnsembleCall.MoveSinger
        || call instanceof EnsembleCall.Restyle) {
      planned.add(timed);
    } else {
      if (call instanceof EnsembleCall.Sing sing) {
        dropBy(timed.frame(), new BitSet());
        singing.set(sing.singer());
      } else {
        rest(1);
      }
      reach(timed.frame());
      planned.add(timed);
    }
  }

  private void syllable(long beat, EnsembleCall.Begin next, List<EnsembleCall> entries) {
    EnsembleCall.Begin last = held;
    if (last == null) {
      float pace = durations.paceFromSilence(next.slot(), next.syllable(), beat - earliest);
      begin(beat, null, next, pace, entries);
      return;
    }
    float joined =
        durations.paceJoined(last.syllable(), next.slot(), next.syllable(), beat - vowelAt);
    float apart =
        releasedAt < 0
            ? -1
            : durations.paceApart(
                last.slot(), last.syllable(), next.slot(), next.syllable(), beat - releasedAt);
    if (SoundDurations.keepsRest(apart, joined)) {
      rest(apart);
      begin(beat, null, next, apart, entries);
    } else if (isHold(last, next)) {
      endWith(last, next.syllable());
      reach(beat);
      enter(beat, entries);
    } else {
      begin(beat, last, next, joined, entries);
    }
  }

  /** The score shows that the vowel goes on, so the syllable need not be sung in pieces. */
  private void endWith(EnsembleCall.Begin last, Syllable ending) {
    Syllable whole = last.syllable().withEndingOf(ending);
    held = new EnsembleCall.Begin(last.slot(), whole, last.pace(), last.closingPace(), last.step());
    planned.set(heldIndex, new TimedCall(planned.get(heldIndex).frame(), held));
  }

  private boolean isHold(EnsembleCall.Begin last, EnsembleCall.Begin next) {
    return next.step() > last.step()
        && next.slot() == last.slot()
        && next.syllable().onset().isEmpty()
        && song.steps().subList(last.step() + 1, next.step() + 1).stream().allMatch(Step::hold);
  }

  private void begin(
      long beat,
      EnsembleCall.@Nullable Begin last,
      EnsembleCall.Begin next,
      float fitting,
      List<EnsembleCall> entries) {
    float pace = (float) Math.min(fitting, easiestPace.applyAsDouble(next.step()));
    int lead =
        durations.leadFrames(
            next.slot(), last == null ? null : last.syllable(), next.syllable(), pace);
    long start = Math.max(earliest, beat - lead);
    held = new EnsembleCall.Begin(next.slot(), next.syllable(), pace, pace, next.step());
    heldIndex = planned.size();
    planned.add(new TimedCall(start, held));
    if (pace < 0) {
      squeezed.add(new TimedCall(beat, held));
    }
    earliest = beat;
    vowelAt = start + lead;
    enter(last == null ? start : SoundDurations.glideAt(start, beat), entries);
  }

  /** Gives the singers their new keys. One who had just let go glides, with no gap. */
  private void enter(long frame, List<EnsembleCall> entries) {
    BitSet entering = new BitSet();
    for (EnsembleCall call : entries) {
      if (call instanceof EnsembleCall.Sing sing) {
        entering.set(sing.singer());
        planned.add(new TimedCall(frame, sing));
      } else {
        drops.add(new TimedCall(frame, call));
      }
    }
    dropBy(frame, entering);
    if (releasedAt >= 0) {
      singing.stream()
          .forEach(singer -> drops.add(new TimedCall(frame, new EnsembleCall.Drop(singer))));
      dropBy(frame, entering);
      releasedAt = -1;
    }
    singing.or(entering);
  }

  /** Plans the waiting drops, at the latest on a frame, except for the singers who go on then. */
  private void dropBy(long frame, BitSet goingOn) {
    for (TimedCall timed : drops) {
      int singer = ((EnsembleCall.Drop) timed.call()).singer();
      if (timed.frame() < frame || !goingOn.get(singer)) {
        planned.add(timed.at(Math.min(timed.frame(), frame)));
        singing.clear(singer);
      }
    }
    drops.clear();
  }

  /**
   * Ends the syllable. Its coda is sung inside the note, as far as the vowel can spare the time.
   */
  private void rest(float pace) {
    if (held != null && releasedAt >= 0) {
      long closeAt = durations.closeAt(held.slot(), held.syllable(), pace, vowelAt, releasedAt);
      // A chord that lifts together closes together.
      drops.removeIf(drop -> drop.frame() >= Math.min(closeAt, releasedAt - OVERLAP_FRAMES / 2));
      planned.add(new TimedCall(closeAt, new EnsembleCall.Close(pace)));
      reach(releasedAt);
    }
    dropBy(Long.MAX_VALUE, new BitSet());
    releasedAt = -1;
    held = null;
    singing.clear();
  }

  private void reach(long frame) {
    earliest = frame;
    vowelAt = Math.max(vowelAt, frame);
  }
}
