package sabia.perform.position;

import org.jspecify.annotations.Nullable;
import sabia.phonetics.Syllable;
import sabia.song.LyricLine;
import sabia.song.SongChoices;

/** The place in a lyric: the step that the next key sings. */
public final class LyricCursor {
  public static final int NONE = -1;

  private final PerformerListener listener;
  private @Nullable PlayableLyric lyric;
  private int step;
  private int justSung = NONE;
  private boolean wraps = true;
  private boolean wrapped;
  private boolean looping;
  private int sectionFirst;
  private int sectionEnd;
  private long sungCount;

  public LyricCursor(PerformerListener listener) {
    this.listener = listener;
  }

  public void open(@Nullable PlayableLyric next) {
    lyric = next;
    looping = false;
    loopSection(0, 0);
    goTo(0);
  }

  /** Takes an edited copy of the lyric, and stays on the same words. */
  public void revise(PlayableLyric edited) {
    PlayableLyric old = lyric;
    lyric = edited;
    int head = old == null ? 0 : old.commonHead(edited);
    if (old == null || head == Math.max(old.length(), edited.length())) {
      return;
    }
    loopSection(0, 0);
    boolean afterTheEdit = step > head && old.length() - step <= old.commonTail(edited);
    goTo(afterTheEdit ? step + edited.length() - old.length() : step);
  }

  public void wrapAtEnd(boolean value) {
    wraps = value;
    if (wraps && step == length()) {
      goTo(0);
    }
  }

  public void goTo(int target) {
    step = Math.max(0, Math.min(target, wraps ? length() - 1 : length()));
    justSung = NONE;
    wrapped = false;
  }

  /** Goes back to a step, and to the count of steps sung that it had. */
  public void takeBack(int target, long sung) {
    goTo(target);
    sungCount = sung;
  }

  public int step() {
    return step;
  }

  /** How many steps have been sung, in all songs. */
  public long sung() {
    return sungCount;
  }

  /** The share of its written tempo that the song is sung at. */
  public int tempoPercent() {
    return lyric == null ? SongChoices.WRITTEN_TEMPO : lyric.song().choices().tempoPercent();
  }

  public boolean hasMelody() {
    return lyric != null && lyric.notes() > 0;
  }

  /** The key of the next step's written note, or {@link #NONE}. */
  public int writtenKey() {
    return lyric != null && step < lyric.notes() ? lyric.note(step).key() : NONE;
  }

  /** The written start of the next step's note, in frames; 0 if it has none. */
  public long writtenStart() {
    return lyric != null && step < lyric.notes() ? lyric.startOf(step) : 0;
  }

  /** The written rest between the step just sung and the next; endless if that is not known. */
  public long writtenGap() {
    return lyric != null && follows() && step < lyric.notes()
        ? lyric.startOf(step) - lyric.endOf(step - 1)
        : Long.MAX_VALUE;
  }

  /** Whether the next step goes on with the word of the one just sung. */
  public boolean isInsideWord() {
    return lyric != null
        && follows()
        && step < length()
        && !lyric.song().steps().get(step).startsWord()
        && !lineIsDone();
  }

  public boolean isLooping() {
    return looping;
  }

  /** Repeats a run of steps, and goes to its start from outside it. An empty run ends that. */
  public void loopSection(int firstStep, int endStep) {
    boolean real = firstStep >= 0 && firstStep < endStep && endStep <= length();
    sectionFirst = real ? firstStep : 0;
    sectionEnd = real ? endStep : 0;
    looping &= !real;
    if (real && !isInSection(step)) {
      goTo(firstStep);
    }
  }

  /** Stops repeating the section, unless a step is in it. */
  public void leaveSectionFor(int target) {
    if (!isInSection(target)) {
      loopSection(0, 0);
    }
  }

  public boolean isInSection(int someStep) {
    return someStep >= sectionFirst && someStep < sectionEnd;
  }

  public int sectionFirst() {
    return sectionFirst;
  }

  /** One past the last step of the section that is repeated; 0 if there is none. */
  public int sectionEnd() {
    return sectionEnd;
  }

  /** The next step's sounds, or null past the end. */
  public @Nullable Syllable peek() {
    return lyric == null || step == length() ? null : lyric.sounds(step);
  }

  /** Whether the next step holds the vowel of the one just sung. */
  public boolean atHold() {
    return lyric != null && follows() && step < length() && lyric.isHold(step);
  }

  /** Whether the step just sung was the last of its line. */
  public boolean lineIsDone() {
    return lyric == null || (justSung != NONE && lyric.lineOf(justSung).endStep() == justSung + 1);
  }

  /** Moves on, past a step that is being sung. */
  public void advance() {
    int sung = step;
    if (lyric != null) {
      listener.word(step, lyric.song().steps().get(step));
    }
    sungCount++;
    nextSyllable();
    justSung = sung;
  }

  /** Goes where the last step would have led. */
  public void finish() {
    forwardTo(length());
  }

  public void nextSyllable() {
    if (step + 1 == sectionEnd) {
      goTo(sectionFirst);
    } else if (lyric != null) {
      LyricLine line = lyric.lineOf(step);
      forwardTo(looping && step + 1 >= line.endStep() ? line.firstStep() : step + 1);
    }
  }

  public void previousSyllable() {
    if (lyric != null) {
      LyricLine line = lyric.lineOf(step);
      goTo(looping && step == line.firstStep() ? line.endStep() - 1 : stepBefore());
    }
  }

  public void nextLine() {
    if (lyric != null) {
      int next = lyric.lineOf(step).endStep();
      forwardTo(next == sectionEnd ? sectionFirst : next);
    }
  }

  public void previousLine() {
    if (lyric != null) {
      goTo(lyric.lineOf(stepBefore()).firstStep());
    }
  }

  /** While a line's last note is still sounding, it is that line that the player means. */
  public void toggleLoop(boolean sounding) {
    loopSection(0, 0);
    looping = !looping;
    if (looping && lyric != null && ((sounding && lineIsDone()) || step == length())) {
      int sung = justSung;
      previousLine();
      justSung = sung;
    }
  }

  private void forwardTo(int target) {
    boolean over = wraps && target >= length();
    goTo(over ? 0 : target);
    wrapped = over;
  }

  /** Going back crosses the start of the song only to undo a wrap. */
  private int stepBefore() {
    return wrapped ? length() - 1 : step - 1;
  }

  private boolean follows() {
    return justSung != NONE && justSung + 1 == step;
  }

  private int length() {
    return lyric == null ? 0 : lyric.length();
  }
}
