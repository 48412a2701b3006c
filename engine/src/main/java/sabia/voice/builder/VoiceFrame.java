package sabia.voice.builder;

import sabia.dsp.Decibels;

/**
 * The voice at one moment, which becomes a grain.
 *
 * @param decibels its RMS level, against a held vowel's
 */
record VoiceFrame(Envelope envelope, double decibels) {
  static final VoiceFrame SILENCE = new VoiceFrame(Envelope.FLAT, Decibels.SILENT);

  VoiceFrame at(double newDecibels) {
    return new VoiceFrame(envelope, newDecibels);
  }

  VoiceFrame louder(double gain) {
    return at(decibels + gain);
  }

  VoiceFrame with(Envelope newEnvelope) {
    return new VoiceFrame(newEnvelope, decibels);
  }
}
