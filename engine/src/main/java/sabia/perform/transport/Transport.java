package sabia.perform.transport;

import org.jspecify.annotations.Nullable;
import sabia.perform.keys.KeyPhrasing;
import sabia.perform.position.LyricCursor;
import sabia.perform.position.PerformerListener;
import sabia.perform.position.PlayableLyric;
import sabia.perform.timing.FrameTimes;
import sabia.perform.transport.Playback.State;
import sabia.song.SongChoices;

/** The song's clock. While it runs, it and not the keys moves through the words. */
public final class Transport {
  /** A key belongs to a note from this far ahead of it, or from half way if that is later. */
  private static final int EARLY_FRAMES = 250 * FrameTimes.PER_MILLI;

  /** A hold that has had no key by then is taken to be sung on the key before. */
  private static final int LATE_FRAMES = 120 * FrameTimes.PER_MILLI;

  private static final int AFTER_LAST_NOTE_FRAMES = 1000 * FrameTimes.PER_MILLI;

  /** A start in mid-song has about a bar of backing or click before its first note. */
  private static final int LEAD_IN_FRAMES = 2200 * FrameTimes.PER_MILLI;

  private static final int AFTER_SECTION_FRAMES = 300 * FrameTimes.PER_MILLI;

  private final KeyPhrasing phrasing;
  private final LyricCursor cursor;
  private final AutoSinger singer;
  private final PerformerListener listener;
  private @Nullable PlayableLyric lyric;
  private State state = State.STOPPED;
  private boolean byButton;
  private long now;
  private long backingFrames;

  /** The notes of a lead-in, before this one, are not sung. */
  private int firstNote;

  /** The note that a key would sing, and when that changes. */
  private int due;

  private long turnAt = FrameTimes.NEVER;
  private long lateAt = FrameTimes.NEVER;

  public Transport(
      KeyPhrasing phrasing, LyricCursor cursor, AutoSinger singer, PerformerListener listener) {
    this.phrasing = phrasing;
    this.cursor = cursor;
    this.singer = singer;
    this.listener = listener;
  }

  public State state() {
    return state;
  }

  /** Whether a count-in is wanted. A sequencer that sends Start has begun already. */
  public boolean wasStartedByButton() {
    return byButton;
  }

  public long frame() {
    return now;
  }

  /** Whether the place in the words is the clock's to move. */
  public boolean leads() {
    return state != State.STOPPED && lyric != null && lyric.notes() > 0;
  }

  public void open(@Nullable PlayableLyric next) {
    stop();
    lyric = next;
    firstNote = 0;
    now = 0;
  }

  /** Takes another copy of the open song, and goes on. */
  public void revise(PlayableLyric edited) {
    boolean same = lyric != null && lyric.isOf(edited.song());
    int oldTempo = tempoPercent();
    lyric = edited;
    firstNote = firstNote < edited.notes() ? firstNote : 0;
    now = now * oldTempo / tempoPercent();
    if (!same) {
      enter(state);
    }
  }

  public void backingFrames(long frames) {
    backingFrames = frames;
  }

  /**
   * A button starts from the top of the song or its repeated section, swaps who sings, or stops
   * what it started.
   */
  public void toggle(State wanted) {
    byButton = true;
    if (state == wanted) {
      stop();
    } else if (state == State.STOPPED) {
      playFrom(cursor.sectionFirst(), wanted);
    } else {
      enter(wanted);
    }
  }

  /** Starts, or jumps, to a lead-in before a step. With no melody, a backing starts at its top. */
  public void playFrom(int step, State wanted) {
    byButton = true;
    PlayableLyric open = lyric;
    if (open != null && step < open.notes() && (step > 0 || (step == 0 && loops()))) {
      firstNote = step;
      long leadIn = (long) LEAD_IN_FRAMES * SongChoices.WRITTEN_TEMPO / tempoPercent();
      now = Math.max(0, open.startOf(step) - leadIn);
      cursor.goTo(step);
      enter(wanted);
      listener.clockChanged();
    } else {
      startFromTop(wanted);
    }
  }

  /** A clock that is outside the section that is now repeated goes to its start. */
  public void sectionChanged() {
    PlayableLyric open = lyric;
    if (open == null || !leads()) {
      return;
    }
    if (loops()
        && (now < open.startOf(cursor.sectionFirst()) || now >= open.endOf(endNote() - 1))) {
      playFrom(cursor.sectionFirst(), state);
    } else {
      firstNote = Math.min(firstNote, endNote() - 1);
      enter(state);
    }
  }

  /** Whoever is singing goes on doing so. */
  public void restart() {
    byButton = false;
    startFromTop(state == State.STOPPED ? State.PLAY_ALONG : state);
  }

  public void resume() {
    byButton = false;
    if (state == State.STOPPED && now < endFrame()) {
      enter(State.PLAY_ALONG);
      listener.clockChanged();
    }
  }

  public void stop() {
    if (state != State.STOPPED) {
      enter(State.STOPPED);
      listener.clockChanged();
    }
  }

  /** Ends a note that is singing itself. The melody comes in again on the next. */
  public void breathe() {
    if (state == State.AUTO_SING) {
      enter(state);
    }
  }

  public long framesToNextEvent() {
    long next = Math.min(Math.min(turnAt, lateAt), Math.min(singer.nextEvent(), endFrame()));
    return state == State.STOPPED ? FrameTimes.NEVER : Math.max(1, next - now);
  }

  /** Lets time pass, no further than to the next event. */
  public void advance(long frames, int transpose) {
    PlayableLyric open = lyric;
    if (state == State.STOPPED || open == null) {
      return;
    }
    now += frames;
    singer.playTo(open, now, transpose);
    if (now >= lateAt) {
      lateAt = FrameTimes.NEVER;
      phrasing.carryHold();
    }
    if (now >= turnAt) {
      follow(open);
    }
    if (now >= endFrame() && loops()) {
      playFrom(cursor.sectionFirst(), state);
    } else if (now >= endFrame()) {
      if (leads()) {
        cursor.finish();
      }
      open(open);
    }
  }

  private void startFromTop(State wanted) {
    if (endFrame() > 0) {
      now = 0;
      firstNote = 0;
      cursor.open(lyric);
      enter(wanted);
      listener.clockChanged();
    }
  }

  private void enter(State next) {
    PlayableLyric open = lyric;
    boolean hasMelody = open != null && open.notes() > 0;
    state = next == State.AUTO_SING && !hasMelody ? State.PLAY_ALONG : next;
    singer.stop();
    phrasing.follow(KeyPhrasing.FREE);
    turnAt = FrameTimes.NEVER;
    lateAt = FrameTimes.NEVER;
    if (open != null && state == State.AUTO_SING) {
      phrasing.end();
      singer.start(open, now, firstNote, endNote());
    } else if (open != null && leads()) {
      due = firstNote;
      follow(open);
    }
  }

  private void follow(PlayableLyric open) {
    for (turnAt = turnAfter(open, due); turnAt <= now; turnAt = turnAfter(open, due)) {
      due++;
    }
    lateAt =
        open.isHold(due) ? Math.min(turnAt, open.startOf(due) + LATE_FRAMES) : FrameTimes.NEVER;
    phrasing.follow(due);
    if (open.startOf(due) > now) {
      phrasing.expectIn(open.startOf(due) - now);
    }
  }

  /** In a rest the turn comes sooner, so that the player sees the words that are coming. */
  private long turnAfter(PlayableLyric open, int note) {
    if (note + 1 >= endNote()) {
      return FrameTimes.NEVER;
    }
    long start = open.startOf(note);
    long beat = open.startOf(note + 1);
    long early = beat - Math.min(EARLY_FRAMES, (beat - start) / 2);
    return Math.min(early, Math.max(open.endOf(note), start + EARLY_FRAMES));
  }

  private boolean loops() {
    return lyric != null && lyric.notes() > 0 && cursor.sectionEnd() > 0;
  }

  private int endNote() {
    return lyric == null ? 0 : loops() ? cursor.sectionEnd() : lyric.notes();
  }

  private int tempoPercent() {
    return lyric == null ? SongChoices.WRITTEN_TEMPO : lyric.song().choices().tempoPercent();
  }

  private long endFrame() {
    if (lyric != null && loops()) {
      return lyric.endOf(endNote() - 1) + AFTER_SECTION_FRAMES;
    }
    int notes = lyric == null ? 0 : lyric.notes();
    return Math.max(
        backingFrames,
        lyric == null || notes == 0 ? 0 : lyric.endOf(notes - 1) + AFTER_LAST_NOTE_FRAMES);
  }
}
