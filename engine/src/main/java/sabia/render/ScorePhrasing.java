package sabia.render;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import sabia.perform.timing.FrameTimes;
import sabia.perform.timing.SoundDurations;
import sabia.phonetics.Phoneme;
import sabia.phonetics.Syllable;
import sabia.song.Song;
import sabia.style.NoteContext;
import sabia.style.NotePlan;
import sabia.style.StyleAspect;
import sabia.style.StyleModel;
import sabia.synth.Synthesizer;
import sabia.synth.calls.EnsembleCall;
import sabia.synth.calls.TimedCall;

/**
 * Reads planned calls as notes in phrases, to tell the singers what is ahead and when to breathe.
 */
final class ScorePhrasing {
  /** A vowel goes on for about this long after the call that ends it. */
  private static final int EXIT_FRAMES = 30 * FrameTimes.PER_MILLI;

  /** A singer breathes before a phrase that would take the time since the last breath past this. */
  private static final int BREATH_LASTS_FRAMES = 3500 * FrameTimes.PER_MILLI;

  private static final int LONGEST_BREATH_FRAMES = 380 * FrameTimes.PER_MILLI;
  private static final int SHORTEST_BREATH_FRAMES = 110 * FrameTimes.PER_MILLI;
  private static final int BREATH_MARGIN_FRAMES = 30 * FrameTimes.PER_MILLI;

  /** A syllable's first note, or a later one on its vowel. */
  private static final class Note {
    final int index;
    final EnsembleCall.Begin syllable;
    final boolean first;
    final long vowelAt;
    int key = -1;
    long startAt;
    long end;
    long silentAt;
    long plan;

    Note(int index, EnsembleCall.Begin syllable, boolean first, long vowelAt) {
      this.index = index;
      this.syllable = syllable;
      this.first = first;
      this.vowelAt = vowelAt;
    }
  }

  private final Song song;
  private final List<TimedCall> calls;
  private final List<List<Note>> phrases = new ArrayList<>();

  ScorePhrasing(Song song, List<TimedCall> planned, SoundDurations durations) {
    this.song = song;
    calls = planned.stream().sorted(Comparator.comparingLong(TimedCall::frame)).toList();
    Note open = null;
    for (int i = 0; i < calls.size(); i++) {
      open = follow(open, i, durations);
    }
    phrases.forEach(this::plan);
  }

  /** By the song's step, the pace at which its last consonant is as long as a style has it. */
  Map<Integer, Float> consonantPaces(StyleModel model) {
    Map<Integer, Float> paces = new HashMap<>();
    NoteContext context = new NoteContext();
    float[] millis = new float[StyleAspect.CONSONANT.values];
    long lastAt = 0;
    for (List<Note> phrase : phrases) {
      for (Note note : phrase) {
        Syllable sounds = note.syllable.syllable();
        Phoneme onset = note.first && !sounds.onset().isEmpty() ? last(sounds.onset()) : null;
        float seconds = (note.vowelAt - lastAt) / (float) Synthesizer.SAMPLE_RATE;
        context.next(sounds.vowel(), onset, note.key, note == phrase.get(0), seconds, note.plan);
        lastAt = note.vowelAt;
        model.predict(StyleAspect.CONSONANT, context, millis);
        if (onset != null && millis[0] > 0) {
          paces.put(note.syllable.step(), Synthesizer.paceFor(onset, millis[0]));
        }
      }
    }
    return paces;
  }

  /** The calls, with each note's plan before it, and the breaths. */
  List<TimedCall> phrased() {
    Map<Integer, Note> byIndex = new HashMap<>();
    phrases.forEach(phrase -> phrase.forEach(note -> byIndex.put(note.index, note)));
    List<TimedCall> phrased = breaths();
    long movedFrom = -1;
    long movedTo = -1;
    for (int i = 0; i < calls.size(); i++) {
      TimedCall timed = calls.get(i);
      Note note = byIndex.get(i);
      if (note != null) {
        movedFrom = timed.frame();
        movedTo = note.startAt;
        phrased.add(new TimedCall(note.startAt, new EnsembleCall.Foresee(note.plan)));
      }
      boolean moves = timed.frame() == movedFrom && timed.call() instanceof EnsembleCall.Sing;
      phrased.add(moves ? timed.at(movedTo) : timed);
    }
    return phrased;
  }

  /** Takes the note that is sounding before a call, and returns the one that is after it. */
  private @Nullable Note follow(@Nullable Note open, int index, SoundDurations durations) {
    long frame = calls.get(index).frame();
    EnsembleCall call = calls.get(index).call();
    if (call instanceof EnsembleCall.Begin begin) {
      Syllable held = open == null ? null : open.syllable.syllable();
      int lead = durations.leadFrames(begin.slot(), held, begin.syllable(), begin.pace());
      return add(open, new Note(index, begin, true, frame + lead), frame);
    }
    if (open == null) {
      return null;
    }
    if (call instanceof EnsembleCall.Sing sing) {
      boolean moves = open.key >= 0 && frame > open.vowelAt + EXIT_FRAMES;
      Note note = moves ? add(open, new Note(index, open.syllable, false, frame), frame) : open;
      note.key = Math.max(note.key, sing.key());
      return note;
    }
    if (call instanceof EnsembleCall.Close
        || call instanceof EnsembleCall.Silence
        || call instanceof EnsembleCall.Vocalise) {
      open.end = frame + EXIT_FRAMES;
      open.silentAt = frame + durations.closeFrames(open.syllable.slot(), open.syllable.syllable());
      return null;
    }
    return open;
  }

  private Note add(@Nullable Note open, Note note, long frame) {
    if (open == null) {
      phrases.add(new ArrayList<>());
    } else {
      open.end = frame + (note.first ? EXIT_FRAMES : 0);
    }
    // Inside a vowel too, the pitch sets out early enough to arrive on the beat.
    note.startAt =
        note.first || open == null
            ? frame
            : SoundDurations.glideAt((open.vowelAt + frame) / 2, frame);
    last(phrases).add(note);
    return note;
  }

  private void plan(List<Note> phrase) {
    long start = phrase.get(0).vowelAt;
    double length = Math.max(1, last(phrase).end - start);
    for (int i = 0; i < phrase.size(); i++) {
      Note note = phrase.get(i);
      Note next = i + 1 < phrase.size() ? phrase.get(i + 1) : null;
      Phoneme after =
          next != null && !next.first
              ? null
              : NotePlan.soundAfter(
                  note.syllable.syllable(), next == null ? null : next.syllable.syllable());
      int step = note.syllable.step();
      note.plan =
          NotePlan.of(
              note.key,
              (int) ((note.end - note.vowelAt) / FrameTimes.PER_MILLI),
              next == null ? NotePlan.REST : next.key,
              after,
              (note.vowelAt - start) / length,
              note.first && step < song.steps().size() && song.steps().get(step).stressed());
    }
  }

  private List<TimedCall> breaths() {
    List<TimedCall> breaths = new ArrayList<>();
    long silentAt = 0;
    long sung = BREATH_LASTS_FRAMES;
    for (List<Note> phrase : phrases) {
      long start = calls.get(phrase.get(0).index).frame();
      long length = last(phrase).end - start;
      int frames = (int) Math.min(LONGEST_BREATH_FRAMES, start - BREATH_MARGIN_FRAMES - silentAt);
      if (frames >= SHORTEST_BREATH_FRAMES && sung + length > BREATH_LASTS_FRAMES) {
        breaths.add(
            new TimedCall(
                start - BREATH_MARGIN_FRAMES - frames,
                new EnsembleCall.Inhale(phrase.get(0).syllable.slot(), frames)));
        sung = 0;
      }
      sung += length;
      silentAt = last(phrase).silentAt;
    }
    return breaths;
  }

  private static <T> T last(List<T> list) {
    return list.get(list.size() - 1);
  }
}
