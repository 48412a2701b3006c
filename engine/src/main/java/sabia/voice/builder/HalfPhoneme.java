package sabia.voice.builder;

import java.util.ArrayList;
import java.util.List;

/**
 * Half of a sound, while a bank is being built. Its frames are evenly spread, and always run from
 * the <i>edge</i>, where it meets its neighbour, to the sound's <i>centre</i>: in time for an
 * entry, against time for an exit. So one rule can shape both. The noise always runs in time.
 */
final class HalfPhoneme {
  static final float[] NO_NOISE = {};

  /** Changes a frame, given how far it is from the edge (0) to the centre (1). */
  @FunctionalInterface
  interface Rule {
    VoiceFrame apply(VoiceFrame frame, double inward);
  }

  final double seconds;
  final List<VoiceFrame> frames;

  /** At 48 kHz, where a held vowel has an RMS of 1. */
  final float[] noise;

  HalfPhoneme(double seconds, List<VoiceFrame> frames, float[] noise) {
    this.seconds = seconds;
    this.frames = List.copyOf(frames);
    this.noise = noise;
  }

  /** One colour, at levels that run from the edge to the centre. */
  static HalfPhoneme ramp(double seconds, Envelope envelope, double... decibels) {
    List<VoiceFrame> frames = new ArrayList<>();
    for (double level : decibels) {
      frames.add(new VoiceFrame(envelope, level));
    }
    return new HalfPhoneme(seconds, frames, NO_NOISE);
  }

  VoiceFrame edge() {
    return frames.get(0);
  }

  VoiceFrame centre() {
    return frames.get(frames.size() - 1);
  }

  HalfPhoneme map(Rule rule) {
    List<VoiceFrame> changed = new ArrayList<>();
    for (int i = 0; i < frames.size(); i++) {
      changed.add(rule.apply(frames.get(i), i / Math.max(1.0, frames.size() - 1)));
    }
    return new HalfPhoneme(seconds, changed, noise);
  }

  /** Takes other noise, and its length too. */
  HalfPhoneme withNoise(float[] newNoise) {
    return new HalfPhoneme(newNoise.length / NoiseEditor.RATE, frames, newNoise);
  }
}
