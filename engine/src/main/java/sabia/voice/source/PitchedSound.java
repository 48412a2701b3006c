package sabia.voice.source;

import org.jspecify.annotations.Nullable;
import sabia.audiofile.MonoSound;

/** A sound file, mixed to mono, with its pitch. */
record PitchedSound(MarkedSound recording, PitchTrack pitch) {
  private static final double VOWEL_EXIT_SECONDS = 0.05;
  private static final double SHORTEST_SUSTAIN_SECONDS = 0.04;
  private static final double LONGEST_SUSTAIN_SECONDS = 1.5;

  /** A faster change of pitch than this, in one step, is a break in the voice. */
  private static final double BREAK_RATIO = 1.06;

  /** The held part of a vowel, as far as the voice is unbroken; null if that is too short. */
  @Nullable MarkedSound sustain(double vowelStart, double vowelEnd) {
    double from = vowelStart + Diphone.VOWEL_ENTRY_SECONDS;
    double latest = Math.min(vowelEnd - VOWEL_EXIT_SECONDS, from + LONGEST_SUSTAIN_SECONDS);
    double to = from;
    while (to < latest) {
      double ratio = pitch.hertzAt(to + PitchTrack.STEP_SECONDS) / pitch.hertzAt(to);
      if (!(ratio < BREAK_RATIO && ratio > 1 / BREAK_RATIO)) {
        to -= VOWEL_EXIT_SECONDS;
        break;
      }
      to += PitchTrack.STEP_SECONDS;
    }
    return to - from < SHORTEST_SUSTAIN_SECONDS
        ? null
        : recording.slice(
            from - Diphone.SUSTAIN_MARGIN_SECONDS, to + Diphone.SUSTAIN_MARGIN_SECONDS);
  }

  static PitchedSound read(String name, byte[] content) {
    MonoSound sound = MonoSound.read(name, content);
    return of(sound.samples(), sound.rate());
  }

  static PitchedSound of(float[] samples, double rate) {
    PitchTrack pitch = new PitchTrack(samples, rate);
    return new PitchedSound(new MarkedSound(samples, rate, pitch.marks()), pitch);
  }
}
