package sabia.synth;

import sabia.phonetics.Syllable;
import sabia.style.Style;

/**
 * Up to eight singers who share one syllable. A syllable is begun first, and then the singers are
 * given their keys. Every call takes effect at the next sample, and none allocates.
 *
 * <p>A <i>pace</i> sets the length of consonants: 0 gives each its minimum, 1 its ordinary length,
 * and from 0 down to -1 they are squeezed towards nothing.
 */
public interface Ensemble {
  int SINGERS = 8;
  int VOICE_SLOTS = 16;

  /**
   * Begins a syllable, after the coda of the last one if that is not yet sung. The singers who have
   * a key go on with no gap. One that comes just after {@link #close} still joins up with the last.
   *
   * @param closingPace the pace of what is left of the last syllable. If it is the quicker, the key
   *     is already down, and that end overlaps the new start.
   */
  void begin(int voiceSlot, Syllable syllable, float pace, float closingPace);

  /** Begins a syllable, and ends the last at the same pace. */
  default void begin(int voiceSlot, Syllable syllable, float pace) {
    begin(voiceSlot, syllable, pace, pace);
  }

  /**
   * Ends the held or closing syllable and starts the next, but waits in its consonant. A {@link
   * #begin} of the same syllable then only lets the vowel out. A {@link #close} meanwhile takes the
   * keys away, and the wait goes on. Nothing happens in a rest, or if the syllable has no consonant
   * that can be held.
   */
  void prepare(int voiceSlot, Syllable syllable, float pace, float closingPace);

  /**
   * Gives up a prepared syllable: the last vowel comes back if a key is held, or else all fades.
   */
  void cancel();

  /** Tells what a score knows of the next note, as a {@link sabia.style.NotePlan}. */
  void foresee(long plan);

  /** Takes a breath in a rest, for about so many frames. */
  void inhale(int voiceSlot, int frames);

  /** Gives the held syllable the coda of another, with no new attack. */
  void prolong(Syllable ending);

  /** Begins a vowel with no lyric, which {@link Control#VOWEL} moves. */
  void vocalise(int voiceSlot);

  /**
   * Gives a singer a key (69 is 440 Hz): a silent singer comes in on it, any other glides to it.
   */
  void sing(int singer, int key, int velocity);

  /** Fades one singer out while the others hold the syllable. */
  void drop(int singer);

  /** Sings the coda, and takes every singer's key away. */
  void close(float pace);

  /** Stops everything, reverb included, as fast as can be done with no click. */
  void silence();

  void set(Control control, float value);

  /**
   * Moves one singer's own bend, level, vibrato or tract, on top of the common ones. The value
   * stays until it is set again.
   */
  void setSinger(int singer, Control control, float value);

  void style(Style style);
}
