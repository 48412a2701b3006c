package sabia.voice.source;

import sabia.audiofile.MonoSound;

/** A sound file, mixed to mono, with its pitch. */
record PitchedSound(MarkedSound recording, PitchTrack pitch) {
  static PitchedSound of(MonoSound sound) {
    return of(sound.samples(), sound.rate());
  }

  static PitchedSound ofWav(String name, byte[] content) {
    return of(MonoSound.readWav(name, content));
  }

  static PitchedSound of(float[] samples, double rate) {
    PitchTrack pitch = new PitchTrack(samples, rate);
    return new PitchedSound(new MarkedSound(samples, rate, pitch.marks()), pitch);
  }
}
