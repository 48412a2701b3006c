package sabia.bench;

import sabia.midi.Midi;
import sabia.perform.Instrument;
import sabia.perform.control.PlayingRules;
import sabia.perform.position.Repertoire;
import sabia.perform.voices.VoiceLineup;
import sabia.synth.Synthesizer;
import sabia.voice.Voicebank;

/** The synthesizer's own share of the latency. */
final class OnsetDelay {
  private static final float ONE_BIT = 1 / 32768f;

  private OnsetDelay() {}

  /**
   * Frames from a key, struck in silence, to the first 16-bit sample of its vowel that is not 0.
   */
  static int frames(Voicebank voice) {
    Instrument instrument =
        new Instrument(PlayingRules.DEFAULT, Repertoire.EMPTY, VoiceLineup.of(voice));
    float[] left = new float[Synthesizer.SAMPLE_RATE / 10];
    instrument.midi(Midi.pack(Midi.NOTE_ON, 60, 100));
    instrument.render(left, new float[left.length], 0, left.length);
    int frame = 0;
    while (frame < left.length && Math.abs(left[frame]) < ONE_BIT) {
      frame++;
    }
    return frame;
  }
}
