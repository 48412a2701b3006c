package sabia.voice.label;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import sabia.audiofile.MonoSound;
import sabia.dsp.Decibels;
import sabia.phonetics.Phoneme;
import sabia.voice.Grain;
import sabia.voice.Piece;
import sabia.voice.Unit;
import sabia.voice.Voicebank;

/**
 * Has a stock voice sing every sound between vowels, at about the singer's pitch. Where each sound
 * lies is then known, which gives the aligner its first guess.
 */
final class GuideSinger {
  private static final int BANK_RATE = 48_000;
  private static final double LOUDNESS = 0.1;
  private static final int PAUSE_SAMPLES = BANK_RATE / 8;
  private static final int HELD_SAMPLES = BANK_RATE / 16;
  private static final List<Phoneme> VOWELS =
      List.of(Phoneme.A, Phoneme.I, Phoneme.O, Phoneme.E, Phoneme.U);

  /** Higher singers have higher formants, so above its own pitch a voice is played faster. */
  private static final double RISE_A_SEMITONE = 0.012;

  private static final int OWN_KEY_ABOVE_LOWEST = 7;

  private record Stretch(int part, int from, int to) {}

  private final Voicebank voice;
  private final double middleKey;

  /** What its samples are played at. */
  private final double rate;

  private final Random random = new Random(1);
  private final List<Stretch> stretches = new ArrayList<>();
  private final short[] scratch = new short[Grain.FRAMES];
  private final float[] grain = new float[Grain.FRAMES];
  private float[] samples = new float[BANK_RATE];
  private int now;
  private double nextPulse;
  private double key;
  private double gain;

  private GuideSinger(Voicebank voice, double middleKey) {
    this.voice = voice;
    this.middleKey = middleKey;
    double above = middleKey - (voice.info().lowestKey() + OWN_KEY_ABOVE_LOWEST);
    rate = BANK_RATE * (1 + RISE_A_SEMITONE * Math.max(0, Math.min(24, above)));
  }

  static FrameSums sing(List<Voicebank> voices, double key) {
    FrameSums sums = new FrameSums();
    for (Voicebank voice : voices) {
      GuideSinger guide = new GuideSinger(voice, key);
      for (Phoneme sound : Phoneme.values()) {
        if (sound != Phoneme.SILENCE) {
          guide.phrase(sound);
        }
      }
      guide.addTo(sums);
    }
    return sums;
  }

  /** For s: a pause, and then asiso. For a vowel: the vowel alone. */
  private void phrase(Phoneme sound) {
    key = middleKey + 8 * (random.nextDouble() - 0.5);
    gain = LOUDNESS * Decibels.toAmplitude(-6 * random.nextDouble());
    List<Phoneme> sounds = new ArrayList<>(List.of(Phoneme.SILENCE));
    int vowel = random.nextInt(VOWELS.size());
    for (int i = 0; i < 5 && !sound.isVowel(); i++) {
      sounds.add(i % 2 == 1 ? sound : VOWELS.get((vowel + i / 2) % VOWELS.size()));
    }
    if (sound.isVowel()) {
      sounds.addAll(List.of(sound, Phoneme.T, sound));
    }
    sounds.add(Phoneme.SILENCE);
    int start = now;
    pause();
    for (int i = 1; i < sounds.size() - 1; i++) {
      Phoneme each = sounds.get(i);
      int part = SoundPart.first(each);
      play(voice.entry(sounds.get(i - 1), each), part);
      if (each.isVowel()) {
        lay(voice.steady(each).nearest((float) key), HELD_SAMPLES, part, false);
      }
      play(voice.exit(each, sounds.get(i + 1)), each.isStop() ? SoundPart.second(each) : part);
    }
    addNoise(start, -65 + 25 * random.nextDouble(), 0.95);
  }

  private void pause() {
    int start = now;
    pass(SoundPart.QUIET, PAUSE_SAMPLES);
    pass(SoundPart.BREATH, PAUSE_SAMPLES / 2);
    addNoise(start + PAUSE_SAMPLES, -45 + 15 * random.nextDouble(), 0.8);
    pass(SoundPart.QUIET, PAUSE_SAMPLES / 4);
  }

  /** Adds noise up to now, which is the duller the nearer its smoothing is to 1. */
  private void addNoise(int from, double decibels, double smoothing) {
    double level =
        LOUDNESS * Decibels.toAmplitude(decibels) * Math.sqrt(12 * (1 - smoothing * smoothing));
    double noise = 0;
    for (int i = from; i < now; i++) {
      noise = smoothing * noise + level * (random.nextFloat() - 0.5);
      samples[i] += (float) noise;
    }
  }

  private void play(Unit unit, int part) {
    Piece piece = unit.nearest((float) key);
    lay(piece, piece.lengthFrames(), part, piece.noiseScale() > 0);
  }

  private void lay(Piece piece, int length, int part, boolean noisy) {
    int start = now;
    pass(part, length);
    double period = rate / (440 * Math.pow(2, (key - 69) / 12));
    for (nextPulse = Math.max(nextPulse, start); nextPulse < now; nextPulse += period) {
      int index = (int) Math.round((nextPulse - start) / length * (piece.grainCount() - 1));
      piece.grain(index).read(scratch, grain);
      float level = (float) (gain * piece.level(index) * Math.sqrt(period));
      for (int i = 0; i < Grain.FRAMES; i++) {
        samples[(int) nextPulse + i] += level * grain[i];
      }
    }
    if (noisy) {
      short[] noise = new short[length];
      piece.readNoise(0, noise);
      for (int i = 0; i < length; i++) {
        samples[start + i] += (float) (gain * piece.noiseScale() * noise[i]);
      }
    }
  }

  private void pass(int part, int length) {
    stretches.add(new Stretch(part, now, now + length));
    now += length;
    if (now + Grain.FRAMES > samples.length) {
      samples = Arrays.copyOf(samples, 2 * (now + Grain.FRAMES));
    }
  }

  /** A part that was too short for any frame's middle takes the nearest. */
  private void addTo(FrameSums sums) {
    pause();
    SoundFeatures heard = new SoundFeatures(new MonoSound(Arrays.copyOf(samples, now), rate));
    for (Stretch stretch : stretches) {
      int from = SoundFeatures.frames(stretch.from() / rate);
      int to = Math.max(from + 1, SoundFeatures.frames(stretch.to() / rate));
      for (int frame = from; frame < Math.min(to, heard.length()); frame++) {
        sums.add(stretch.part(), heard.vectors[frame]);
      }
    }
  }
}
