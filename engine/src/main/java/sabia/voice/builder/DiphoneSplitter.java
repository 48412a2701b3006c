package sabia.voice.builder;

import java.util.ArrayList;
import java.util.List;
import sabia.dsp.Decibels;
import sabia.dsp.PiecewiseLinear;
import sabia.phonetics.Manner;
import sabia.phonetics.Phoneme;
import sabia.voice.source.Diphone;
import sabia.voice.source.MarkedSound;

/** Cuts a diphone into an exit and an entry, and each of those into voice and noise. */
final class DiphoneSplitter {
  private static final double LONGEST_SECONDS = 0.07;
  private static final double SHORTEST_SECONDS = 0.01;
  private static final double FRAME_SECONDS = 0.01;

  /** What is left of the voice for a moment after the mouth has closed on it. */
  private static final PiecewiseLinear MUFFLED = new PiecewiseLinear(300, 0, 900, -18, 3000, -25);

  /** Below this a speaker has not voiced a consonant, and its frame would be the room's noise. */
  private static final double UNVOICED_DECIBELS = -32;

  private final Diphone diphone;
  private final MarkedSound markedSound;
  private final double boundary;
  private final double gain;

  private DiphoneSplitter(Diphone diphone, double vowelDecibels) {
    this.diphone = diphone;
    markedSound = diphone.recording();
    double found = diphone.boundarySeconds();
    if (diphone.first().isVoiced() != diphone.second().isVoiced()) {
      found = Landmarks.voiceEdge(markedSound, found, diphone.second().isVoiced() ? 1 : -1);
    }
    boundary =
        Math.max(SHORTEST_SECONDS, Math.min(markedSound.seconds() - SHORTEST_SECONDS, found));
    boolean vowel = diphone.first().isVowel() || diphone.second().isVowel();
    gain = vowel ? -vowelDecibels(diphone) : -vowelDecibels;
  }

  /** The exit of a diphone's first sound, and the entry of its second. */
  record Halves(HalfPhoneme exit, HalfPhoneme entry) {}

  /**
   * Cuts a diphone, against the level of its own vowel.
   *
   * @param vowelDecibels the speaker's usual level, for a diphone with no vowel
   */
  static Halves split(Diphone diphone, double vowelDecibels) {
    DiphoneSplitter splitter = new DiphoneSplitter(diphone, vowelDecibels);
    return new Halves(splitter.half(diphone.first(), -1), splitter.half(diphone.second(), 1));
  }

  /** The level in the middle of a diphone's vowel. */
  static double vowelDecibels(Diphone diphone) {
    double time = diphone.second().isVowel() ? diphone.recording().seconds() : 0;
    return FrameAnalyser.frame(diphone.recording(), time).decibels();
  }

  /** The direction is 1 for the half after the boundary, and -1 for the one before. */
  private HalfPhoneme half(Phoneme sound, int direction) {
    double recorded = direction > 0 ? markedSound.seconds() - boundary : boundary;
    double longest =
        sound.isVowel() && direction > 0 ? Diphone.VOWEL_ENTRY_SECONDS : LONGEST_SECONDS;
    double seconds = Math.min(recorded, longest);
    float[] noise = HalfPhoneme.NO_NOISE;
    if (sound.isStop() && direction < 0) {
      noise = burst(sound);
      seconds = noise.length / NoiseEditor.RATE;
    } else if (sound.manner() == Manner.FRICATIVE) {
      noise = friction(sound, direction, seconds);
    }
    List<VoiceFrame> frames =
        sound.isVoiced() ? voice(sound, direction, seconds) : dyingVoice(direction, seconds);
    return new HalfPhoneme(seconds, frames, NoiseEditor.louder(noise, gain));
  }

  private List<VoiceFrame> voice(Phoneme sound, int direction, double seconds) {
    // A window that lay across the boundary would blur a plosive's or a fricative's sharp edge.
    boolean sharp = isObstruent(diphone.first()) || isObstruent(diphone.second());
    double margin = sharp ? FrameAnalyser.reach(markedSound, boundary) * 0.2 : 0;
    int steps = (int) Math.ceil(seconds / FRAME_SECONDS - 1e-6);
    List<VoiceFrame> frames = new ArrayList<>();
    for (int step = 0; step <= steps; step++) {
      double time = boundary + direction * Math.max(margin, seconds * step / steps);
      VoiceFrame frame = FrameAnalyser.frame(markedSound, time).louder(gain);
      if (isObstruent(sound) && frame.decibels() < UNVOICED_DECIBELS) {
        double towardsVowel = boundary - direction * 0.02;
        frame =
            new VoiceFrame(
                FrameAnalyser.frame(markedSound, towardsVowel)
                    .envelope()
                    .filtered(MUFFLED)
                    .filtered(MUFFLED),
                UNVOICED_DECIBELS);
      }
      frames.add(isObstruent(sound) ? withoutFriction(sound, frame) : frame);
    }
    return frames;
  }

  /** The noise stream carries what lies above the crossover. */
  private static VoiceFrame withoutFriction(Phoneme sound, VoiceFrame frame) {
    if (sound.manner() == Manner.PLOSIVE) {
      return frame;
    }
    Envelope whole = frame.envelope();
    Envelope low = whole.filtered(new PiecewiseLinear(1200, 0, 2500, -12, 5000, -30));
    return new VoiceFrame(low, frame.decibels() + whole.at(200) - low.at(200));
  }

  private List<VoiceFrame> dyingVoice(int direction, double seconds) {
    if (direction < 0 || !diphone.first().isVoiced()) {
      return List.of(VoiceFrame.SILENCE);
    }
    Envelope last = FrameAnalyser.frame(markedSound, boundary).envelope().filtered(MUFFLED);
    PiecewiseLinear decay = new PiecewiseLinear(0, -16, 0.018, -40, 0.025, Decibels.SILENT);
    return HalfPhoneme.ramp(seconds, last, new double[8])
        .map((frame, inward) -> frame.at(decay.at(inward * seconds)))
        .frames;
  }

  private float[] burst(Phoneme sound) {
    boolean affricate = sound.manner() == Manner.AFFRICATE;
    float[] noise = NoiseEditor.of(markedSound, sound.isVoiced() ? 1400 : affricate ? 400 : 250);
    double longest =
        affricate ? 0.07 : sound.isVoiced() ? 0.015 : sound == Phoneme.K ? 0.045 : 0.028;
    double start = Landmarks.burstStart(NoiseEditor.of(markedSound, 800), boundary, longest);
    float[] burst = NoiseEditor.slice(noise, start, Math.max(boundary, start + SHORTEST_SECONDS));
    return NoiseEditor.withGain(burst, new PiecewiseLinear(0, 0, affricate ? 0.006 : 0.0005, 1));
  }

  private float[] friction(Phoneme sound, int direction, double seconds) {
    float[] noise = NoiseEditor.of(markedSound, sound.isVoiced() ? 1700 : 300);
    if (direction < 0) {
      return NoiseEditor.slice(noise, boundary - seconds, boundary);
    }
    // The vowel's recorded pitch rings on for a moment, and must not be heard under the sung one.
    return NoiseEditor.withGain(
        NoiseEditor.slice(noise, boundary, boundary + seconds),
        new PiecewiseLinear(0, 0.2, 0.015, 1));
  }

  static boolean isObstruent(Phoneme sound) {
    return sound.isStop() || sound.manner() == Manner.FRICATIVE;
  }
}
