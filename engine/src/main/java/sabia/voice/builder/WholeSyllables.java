package sabia.voice.builder;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import sabia.dsp.PiecewiseLinear;
import sabia.phonetics.Manner;
import sabia.phonetics.Phoneme;
import sabia.phonetics.Syllable;
import sabia.voice.source.MarkedSound;
import sabia.voice.source.PitchLayer;

/** Cuts a syllable that was recorded whole at the moment that a singer would hold. */
final class WholeSyllables {
  /** A syllable's three parts. The steady frames have the typical one first. */
  record Parts(Syllable syllable, HalfPhoneme entry, List<VoiceFrame> steady, HalfPhoneme exit) {}

  private static final double FRAME_SECONDS = 0.015;
  private static final double LONGEST_INITIAL_SECONDS = 0.11;
  private static final double LONGEST_FINAL_SECONDS = 0.14;
  private static final PiecewiseLinear FADE = new PiecewiseLinear(0, -40, 0.2, -8, 0.45, 0);

  /**
   * The mouth is most open where the first formant, above the fundamental's region, is strongest.
   */
  private static final double[] OPENNESS_HERTZ = {600, 750, 900, 1100};

  private WholeSyllables() {}

  static Parts cut(PitchLayer.Whole whole) {
    Syllable syllable = whole.syllable();
    MarkedSound markedSound = whole.recording();
    long leading =
        syllable.onset().stream()
            .filter(sound -> sound.manner().compareTo(Manner.NASAL) >= 0)
            .count();
    double held = heldTime(whole, leading);
    VoiceFrame centre = FrameAnalyser.frame(markedSound, held);
    List<VoiceFrame> steady = new ArrayList<>(List.of(centre.at(0)));
    for (double near : new double[] {held - FRAME_SECONDS, held + FRAME_SECONDS}) {
      steady.add(
          new VoiceFrame(
              FrameAnalyser.frame(markedSound, near).envelope().towards(centre.envelope(), 0.6),
              0));
    }

    // The initial keeps its own length; only the way from it to the held vowel is made brisk.
    float[] initial = initial(whole, centre.decibels());
    double initialSeconds = initial.length / NoiseEditor.RATE;
    double voiced = Math.min(held - whole.voiceStart(), 0.03 + 0.045 * leading);
    PiecewiseLinear entryTime =
        new PiecewiseLinear(
            initialSeconds, whole.voiceStart(), initialSeconds + voiced + 1e-6, held);
    List<VoiceFrame> entry = new ArrayList<>();
    int steps = (int) Math.ceil((initialSeconds + voiced) / 0.01);
    for (int step = 0; step < steps; step++) {
      double time = (initialSeconds + voiced) * step / steps;
      entry.add(
          time < initialSeconds - 0.003
              ? VoiceFrame.SILENCE
              : frame(markedSound, entryTime.at(time), centre));
    }
    entry.add(steady.get(0));
    return new Parts(
        syllable,
        new HalfPhoneme(initialSeconds + voiced, entry, initial),
        steady,
        exit(whole, held, centre));
  }

  private static double heldTime(PitchLayer.Whole whole, long leading) {
    double length = whole.voiceEnd() - whole.voiceStart();
    double from = Math.min(0.5, 0.2 + 0.17 * leading);
    double to = whole.syllable().coda().isEmpty() ? 0.75 : from + 0.15;
    double best = 0;
    double mostOpen = Double.NEGATIVE_INFINITY;
    for (double share = whole.syllable().coda().isEmpty() ? Math.max(from, 0.45) : from;
        share <= to;
        share += 0.05) {
      VoiceFrame frame =
          FrameAnalyser.frame(whole.recording(), whole.voiceStart() + share * length);
      double openness =
          frame.decibels()
              + Arrays.stream(OPENNESS_HERTZ).map(frame.envelope()::at).max().orElseThrow();
      if (openness > mostOpen) {
        mostOpen = openness;
        best = share;
      }
    }
    return whole.voiceStart() + best * length;
  }

  private static float[] initial(PitchLayer.Whole whole, double vowelDecibels) {
    List<Phoneme> onset = whole.syllable().onset();
    if (onset.isEmpty() || !DiphoneSplitter.isObstruent(onset.get(0))) {
      return HalfPhoneme.NO_NOISE;
    }
    float[] noise = NoiseEditor.of(whole.recording(), 500);
    double start = Landmarks.noiseStart(noise, whole.voiceStart(), LONGEST_INITIAL_SECONDS);
    float[] initial =
        NoiseEditor.withGain(
            NoiseEditor.slice(noise, start, whole.voiceStart() + 0.004),
            new PiecewiseLinear(0, 0.2, 0.003, 1));
    double loudest = NoiseEditor.loudest(initial, 0.01);
    double wanted = PhonemeLevels.noise(onset.get(0));
    return NoiseEditor.louder(
        initial, Math.max(wanted - 6, Math.min(wanted + 3, loudest - vowelDecibels)) - loudest);
  }

  private static HalfPhoneme exit(PitchLayer.Whole whole, double held, VoiceFrame centre) {
    if (whole.syllable().coda().isEmpty()) {
      return HalfPhoneme.ramp(0.04, centre.envelope(), -40, -14, -5, 0);
    }
    double recorded = whole.voiceEnd() - FRAME_SECONDS - held;
    double seconds = Math.min(LONGEST_FINAL_SECONDS, recorded + 0.03);
    return HalfPhoneme.ramp(
            seconds, centre.envelope(), new double[(int) (seconds / FRAME_SECONDS) + 2])
        .map(
            (unused, inward) -> {
              VoiceFrame frame =
                  frame(
                      whole.recording(), held + recorded * Math.min(1, (1 - inward) / 0.8), centre);
              return inward == 1
                  ? centre.at(0)
                  : frame.at(Math.max(frame.decibels(), -7) + FADE.at(inward));
            });
  }

  private static VoiceFrame frame(MarkedSound markedSound, double time, VoiceFrame centre) {
    VoiceFrame frame = FrameAnalyser.frame(markedSound, time);
    return new VoiceFrame(
        Leveller.withoutSmacks(frame.envelope(), centre.envelope()),
        Math.max(-12, Math.min(0, frame.decibels() - centre.decibels())));
  }
}
