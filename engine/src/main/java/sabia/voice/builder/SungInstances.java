package sabia.voice.builder;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import sabia.dsp.PiecewiseLinear;
import sabia.dsp.Trend;
import sabia.phonetics.Manner;
import sabia.phonetics.Phoneme;
import sabia.voice.Instance;
import sabia.voice.UnitLabel;
import sabia.voice.UnitRole;
import sabia.voice.source.Diphone;
import sabia.voice.source.MarkedSound;

/**
 * Keeps a singer's diphones, sustains and breaths as they were sung, beside the typical units. Only
 * what belongs to the song is taken out: the note's pitch and loudness, its scoop and its swell.
 */
final class SungInstances {
  private static final byte[] NO_CENTS = {};

  /** {@link Trend} takes a value every 10 ms; a sustain keeps every second one as a grain. */
  private static final double STEP_SECONDS = 0.01;

  private static final int STEPS_PER_GRAIN = 2;

  /** A sustain that is shorter than this has no vibrato, and any large movement is a scoop's. */
  private static final int LEAST_VIBRATO_STEPS = 24;

  /** How far a sound's level may be from its usual one. */
  private static final double LEEWAY_DECIBELS = 5;

  private static final double BREATH_DECIBELS = -27;
  private static final double QUIETEST_BREATH_DECIBELS = -36;
  private static final double LOUDEST_BREATH_DECIBELS = -12;

  private final BankPacker packer;
  private final double vowelDecibels;

  /** Takes the singer's usual level of a vowel. */
  SungInstances(BankPacker packer, double vowelDecibels) {
    this.packer = packer;
    this.vowelDecibels = vowelDecibels;
  }

  /** The last part is packed first, so that each can name the one after it. */
  void add(Diphone diphone) {
    Phoneme first = diphone.first();
    Phoneme second = diphone.second();
    DiphoneSplitter.Halves halves = DiphoneSplitter.split(diphone, vowelDecibels);
    MarkedSound held = diphone.sustain();
    int sustain = held == null ? -1 : addSustain(second, held);
    int entry =
        packer.pack(
            UnitLabel.of(UnitRole.ENTRY, second, first),
            bounded(second, first, halves.entry()),
            diphone.key(),
            sustain,
            NO_CENTS);
    packer.pack(
        UnitLabel.of(UnitRole.EXIT, first, second),
        bounded(first, second, halves.exit()),
        diphone.key(),
        entry,
        NO_CENTS);
  }

  /** A pause that is nearly silent, or has something loud in it, is no breath. */
  void addBreath(MarkedSound pause) {
    float[] noise = NoiseEditor.slice(NoiseEditor.of(pause, 450), 0.06, pause.seconds() - 0.04);
    double level = NoiseEditor.decibels(noise);
    if (level - vowelDecibels > QUIETEST_BREATH_DECIBELS
        && NoiseEditor.loudest(noise, 0.01) - vowelDecibels < LOUDEST_BREATH_DECIBELS) {
      HalfPhoneme breath =
          new HalfPhoneme(0, List.of(VoiceFrame.SILENCE), HalfPhoneme.NO_NOISE)
              .withNoise(NoiseEditor.louder(noise, BREATH_DECIBELS - level));
      packer.pack(UnitLabel.BREATH, breath, 0, -1, NO_CENTS);
    }
  }

  private int addSustain(Phoneme vowel, MarkedSound held) {
    double seconds = held.seconds() - 2 * Diphone.SUSTAIN_MARGIN_SECONDS;
    int steps = (int) Math.round(seconds / STEP_SECONDS / STEPS_PER_GRAIN) * STEPS_PER_GRAIN;
    List<VoiceFrame> frames = new ArrayList<>();
    double[] keys = new double[steps + 1];
    for (int step = 0; step <= steps; step++) {
      double time = Diphone.SUSTAIN_MARGIN_SECONDS + step * seconds / steps;
      frames.add(FrameAnalyser.frame(held, time));
      keys[step] = held.keyAt(time);
    }
    double[] level = Trend.removed(frames.stream().mapToDouble(VoiceFrame::decibels).toArray());
    double[] pitch = Trend.removed(keys);
    double rmsCents = 100 * Math.sqrt(Arrays.stream(pitch).map(p -> p * p).average().orElse(0));
    double most = steps < LEAST_VIBRATO_STEPS ? 0.8 * Instance.VIBRATO_RMS_CENTS : 70;
    double centsPerKey = 100 * Math.min(1, most / (rmsCents + 1e-9));
    List<VoiceFrame> kept = new ArrayList<>();
    byte[] cents = new byte[steps / STEPS_PER_GRAIN + 1];
    for (int step = 0; step <= steps; step += STEPS_PER_GRAIN) {
      cents[kept.size()] =
          (byte) Math.max(-127, Math.min(127, Math.round(centsPerKey * pitch[step])));
      kept.add(frames.get(step).at(PhonemeLevels.voice(vowel) + within(level[step])));
    }
    return packer.pack(
        UnitLabel.of(UnitRole.STEADY, vowel, vowel),
        new HalfPhoneme(seconds, kept, HalfPhoneme.NO_NOISE),
        Arrays.stream(keys).average().orElseThrow(),
        -1,
        cents);
  }

  /** Keeps a half's own path, and moves it as a whole only if it is far too loud or too soft. */
  private static HalfPhoneme bounded(Phoneme sound, Phoneme neighbour, HalfPhoneme half) {
    HalfPhoneme voiced = half;
    if (sound.isVoiced()) {
      double excess = half.centre().decibels() - PhonemeLevels.voice(sound);
      // Between two vowels, the first was measured against the second.
      boolean exact = sound.isVowel() && neighbour.isVowel();
      double lack = (exact ? 0 : within(excess)) - excess;
      PiecewiseLinear share = new PiecewiseLinear(0, sound.isVowel() ? 1 : 0.3, 0.7, 1);
      voiced =
          half.map(
              (frame, inward) -> frame.at(Math.min(2, frame.decibels() + lack * share.at(inward))));
    }
    if (half.noise.length == 0) {
      return voiced;
    }
    double window = sound.manner() == Manner.PLOSIVE ? 0.008 : 0.025;
    double excess = NoiseEditor.loudest(half.noise, window) - PhonemeLevels.noise(sound);
    return voiced.withNoise(NoiseEditor.louder(half.noise, within(excess) - excess));
  }

  private static double within(double decibels) {
    return Math.max(-LEEWAY_DECIBELS, Math.min(LEEWAY_DECIBELS, decibels));
  }
}
