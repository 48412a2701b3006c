package sabia.perform.position;

import java.util.List;
import sabia.perform.timing.FrameTimes;
import sabia.phonetics.Syllable;
import sabia.song.LyricLine;
import sabia.song.MelodyNote;
import sabia.song.Song;
import sabia.song.Step;

/**
 * A song's steps as keys sing them. A held syllable is shared out, so that its consonants are sung
 * once however the keys are joined: "mar _ _" is ma, a, ar.
 */
public final class PlayableLyric {
  private static final long HASH_FACTOR = 0x9E37_79B9_7F4A_7C15L;

  private final Song song;
  private final Syllable[] sounds;
  private final int titleHash;
  private final long wordsHash;

  PlayableLyric(Song song) {
    this.song = song;
    List<Step> steps = song.steps();
    sounds = new Syllable[steps.size()];
    long hash = sounds.length;
    for (int i = 0; i < sounds.length; i++) {
      hash = hash * HASH_FACTOR + steps.get(i).text().hashCode();
      Syllable whole = steps.get(i).sounds();
      boolean goesOn = i + 1 < sounds.length && isHold(i + 1);
      sounds[i] =
          isHold(i) || goesOn
              ? new Syllable(
                  isHold(i) ? List.of() : whole.onset(),
                  whole.vowel(),
                  goesOn ? List.of() : whole.coda(),
                  goesOn ? List.of() : whole.linkedCoda())
              : whole;
    }
    titleHash = song.title().hashCode();
    wordsHash = hash;
  }

  public Song song() {
    return song;
  }

  public @SuppressWarnings("ReferenceEquality") // Comparing two songs would walk, and allocate.
  boolean isOf(Song other) {
    return song == other;
  }

  /** How many steps have a written note: all, or none. */
  public int notes() {
    return song.melody().size() == sounds.length ? sounds.length : 0;
  }

  public MelodyNote note(int step) {
    return song.melody().get(step);
  }

  public long startOf(int step) {
    return FrameTimes.at(note(step).startSeconds());
  }

  public long endOf(int step) {
    return FrameTimes.at(note(step).endSeconds());
  }

  int length() {
    return sounds.length;
  }

  public Syllable sounds(int step) {
    return sounds[step];
  }

  public boolean isHold(int step) {
    return song.steps().get(step).hold();
  }

  /** The line of a step; the last line for the place after the end. */
  LyricLine lineOf(int step) {
    List<LyricLine> lines = song.lines();
    int low = 0;
    int high = lines.size() - 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (lines.get(middle).endStep() <= step) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return lines.get(low);
  }

  boolean hasTitleOf(PlayableLyric other) {
    return titleHash == other.titleHash && song.title().equals(other.song.title());
  }

  /** By their hash alone: after an edit, the audio thread asks this of every song. */
  boolean hasWordsOf(PlayableLyric other) {
    return wordsHash == other.wordsHash;
  }

  /** How many steps at the start are spelt the same in both. */
  int commonHead(PlayableLyric other) {
    int count = 0;
    while (count < Math.min(length(), other.length()) && text(count).equals(other.text(count))) {
      count++;
    }
    return count;
  }

  /** How many steps at the end are spelt the same in both. */
  int commonTail(PlayableLyric other) {
    int count = 0;
    while (count < Math.min(length(), other.length())
        && text(length() - 1 - count).equals(other.text(other.length() - 1 - count))) {
      count++;
    }
    return count;
  }

  private String text(int step) {
    return song.steps().get(step).text();
  }
}
