package sabia.synth;

import sabia.phonetics.Manner;
import sabia.phonetics.Phoneme;
import sabia.voice.UnitRole;

/** How long each half of a sound lasts: a minimum at pace 0, and an ordinary length at pace 1. */
final class PhonemeLengths {
  private record Span(float minimumMillis, float ordinaryMillis) {
    float at(float pace) {
      return pace >= 0
          ? minimumMillis + pace * (ordinaryMillis - minimumMillis)
          : minimumMillis * (1 + SQUEEZE * pace);
    }
  }

  /** A whole sound: between two others, and as the first after a rest, where waiting is felt. */
  private record Halves(Span running, Span afterRest) {
    Halves(float minimum, float ordinary, float minimumAfterRest, float ordinaryAfterRest) {
      this(new Span(minimum, ordinary), new Span(minimumAfterRest, ordinaryAfterRest));
    }
  }

  /** The share of its minimum that a sound has lost at pace -1. */
  private static final float SQUEEZE = 0.85f;

  private static final Halves PLOSIVE = new Halves(65, 120, 0, 0);
  private static final Halves VOICED_PLOSIVE = new Halves(74, 119, 30, 85);
  private static final Halves AFFRICATE = new Halves(85, 130, 0, 0);
  private static final Halves VOICED_AFFRICATE = new Halves(70, 115, 60, 115);
  private static final Halves FRICATIVE = new Halves(81, 151, 55, 140);
  private static final Halves VOICED_FRICATIVE = new Halves(64, 119, 38, 94);
  private static final Halves NASAL = new Halves(60, 120, 20, 76);
  private static final Halves LATERAL = new Halves(53, 103, 28, 92);
  private static final Halves TAP = new Halves(35, 45, 30, 44);
  private static final Halves GLIDE = new Halves(40, 90, 35, 80);
  private static final Halves CLOSING_GLIDE = new Halves(45, 112, 0, 0);

  private static final Span VOWEL_EXIT = new Span(10, 40);
  private static final Span VOWEL_TO_GLIDE = new Span(25, 45);
  private static final Span NASAL_VOWEL_EXIT = new Span(56, 136);
  private static final Span FADE = new Span(38, 46);
  private static final Span TAP_VOWEL = new Span(36, 61);
  private static final float CLUSTER_SHARE = 0.75f;
  private static final float SHORTEST_CLOSURE_MILLIS = 20;

  private PhonemeLengths() {}

  static int frames(Segment segment, float pace) {
    float millis = millis(segment, segment.timedByFrames / Tick.FRAMES_PER_MILLI, pace);
    return Math.round(millis * Tick.FRAMES_PER_MILLI);
  }

  /** The least that is left of a consonant that was held until its key came. */
  static int releaseFrames(Phoneme sound) {
    Manner manner = sound.manner();
    float millis =
        manner == Manner.AFFRICATE || manner == Manner.GLIDE
            ? 30
            : manner == Manner.PLOSIVE ? 14 : 9;
    return Math.round(millis * Tick.FRAMES_PER_MILLI);
  }

  /** The pace, from 0 to 1, at which a consonant between vowels comes nearest to a length. */
  static float paceFor(Phoneme sound, float millis) {
    Span span = lengthsOf(sound, false).running();
    float pace = (millis - span.minimumMillis()) / (span.ordinaryMillis() - span.minimumMillis());
    return Math.max(0, Math.min(1, pace));
  }

  private static float millis(Segment segment, float recordedMillis, float pace) {
    Phoneme sound = segment.sound;
    float squeeze = 1 + SQUEEZE * Math.min(0, pace);
    boolean whole = segment.role != UnitRole.ENTRY && segment.role != UnitRole.EXIT;
    if (whole || (sound.isVowel() && segment.isEntry())) {
      return recordedMillis * squeeze;
    }
    if (sound.isVowel()) {
      return vowelExit(sound, segment.neighbour).at(pace);
    }
    if (sound.manner() == Manner.TAP && segment.isEntry() && !isOpen(segment.neighbour)) {
      return TAP_VOWEL.at(pace);
    }
    Halves lengths = lengthsOf(sound, segment.closing);
    float total = (segment.afterRest ? lengths.afterRest() : lengths.running()).at(pace);
    total *= segment.inCluster ? CLUSTER_SHARE : 1;
    if (!sound.isStop()) {
      boolean last = !segment.isEntry() && segment.neighbour == Phoneme.SILENCE;
      return total / 2 + (last ? FADE.at(pace) / 2 : 0);
    }
    // A burst is kept whole, so it is the closure that gives way.
    float burst = recordedMillis * squeeze;
    if (!segment.isEntry()) {
      return burst;
    }
    return total == 0 ? 0 : Math.max(SHORTEST_CLOSURE_MILLIS * squeeze, total - burst);
  }

  private static Span vowelExit(Phoneme vowel, Phoneme to) {
    if (isOpen(to)) {
      return VOWEL_TO_GLIDE;
    }
    if (vowel.isNasal() && !to.isNasal()) {
      return NASAL_VOWEL_EXIT;
    }
    return to == Phoneme.SILENCE ? FADE : VOWEL_EXIT;
  }

  private static Halves lengthsOf(Phoneme sound, boolean closing) {
    Manner manner = sound.manner();
    if (manner == Manner.PLOSIVE) {
      return sound.isVoiced() ? VOICED_PLOSIVE : PLOSIVE;
    } else if (manner == Manner.AFFRICATE) {
      return sound.isVoiced() ? VOICED_AFFRICATE : AFFRICATE;
    } else if (manner == Manner.FRICATIVE) {
      return sound.isVoiced() || sound == Phoneme.R_FINAL ? VOICED_FRICATIVE : FRICATIVE;
    } else if (manner == Manner.NASAL) {
      return NASAL;
    } else if (manner == Manner.LATERAL) {
      return LATERAL;
    } else if (manner == Manner.TAP) {
      return TAP;
    }
    return closing ? CLOSING_GLIDE : GLIDE;
  }

  private static boolean isOpen(Phoneme sound) {
    return sound.isVowel() || sound.manner() == Manner.GLIDE;
  }
}
