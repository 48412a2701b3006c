package sabia.synth;

import org.jspecify.annotations.Nullable;
import sabia.phonetics.Phoneme;
import sabia.voice.Unit;
import sabia.voice.UnitRole;

/** A unit that is waiting to be sung, and for how long. A {@link SegmentQueue} reuses these. */
final class Segment {
  @Nullable Unit unit;
  UnitRole role = UnitRole.ENTRY;
  Phoneme sound = Phoneme.SILENCE;
  Phoneme neighbour = Phoneme.SILENCE;

  /** Whether it ends a syllable: the vowel's exit, or the coda. */
  boolean closing;

  /** Whether it is in the first sound after a rest. */
  boolean afterRest;

  /** Whether it shares its onset or coda with another consonant. */
  boolean inCluster;

  /** The recorded length that its own is worked out from. */
  int timedByFrames;

  int frames;

  /**
   * Whether it holds a prepared syllable's consonant until the key comes, and for how long it has.
   */
  boolean waiting;

  int waitedFrames;

  /** Whether it is a held vowel that comes back, with no entry. */
  boolean returning;

  /** Whether it ends by itself. */
  boolean isTimed() {
    return !waiting && !isHold();
  }

  boolean isHold() {
    return role == UnitRole.STEADY || role == UnitRole.SYLLABLE_STEADY;
  }

  boolean isEntry() {
    return role == UnitRole.ENTRY || role == UnitRole.SYLLABLE_ENTRY;
  }
}
