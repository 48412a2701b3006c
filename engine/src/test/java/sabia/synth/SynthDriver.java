package sabia.synth;

import java.util.Arrays;
import sabia.perform.TestSongs;
import sabia.phonetics.Syllable;
import sabia.style.Style;
import sabia.voice.TestVoices;
import sabia.voice.Voicebank;

/** Plays a synthesizer along a simulated clock, and keeps its left channel. */
final class SynthDriver {
  final Synthesizer synthesizer = new Synthesizer();
  private float[] left = {};
  private float[] right = {};

  SynthDriver(Style style) {
    this(style, TestVoices.synthetic());
  }

  SynthDriver(Style style, Voicebank voice) {
    synthesizer.assign(0, voice);
    synthesizer.style(style);
  }

  static Syllable syllable(String ipa) {
    return TestSongs.song("", ipa).steps().get(0).sounds();
  }

  SynthDriver sing(String ipa, int velocity, int... keys) {
    synthesizer.begin(0, syllable(ipa), 0.5f);
    for (int singer = 0; singer < keys.length; singer++) {
      synthesizer.sing(singer, keys[singer], velocity);
    }
    return this;
  }

  SynthDriver set(Control control, double value) {
    synthesizer.set(control, (float) value);
    return this;
  }

  SynthDriver close() {
    synthesizer.close(0.5f);
    return this;
  }

  SynthDriver until(double seconds) {
    int start = left.length;
    left = Arrays.copyOf(left, (int) Math.round(seconds * Synthesizer.SAMPLE_RATE));
    right = Arrays.copyOf(right, left.length);
    synthesizer.render(left, right, start, left.length - start);
    return this;
  }

  Signal heard(double from, double to) {
    return new Signal(left).between(from, to);
  }

  Signal heardOnTheRight(double from, double to) {
    return new Signal(right).between(from, to);
  }
}
