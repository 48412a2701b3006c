package sabia.voice.builder;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import sabia.dsp.PiecewiseLinear;
import sabia.phonetics.Manner;
import sabia.phonetics.Phoneme;
import sabia.voice.UnitRole;

/**
 * Draws every half towards one colour and one level at its sound's centre, so that any entry joins
 * any exit. The edges, which tell the consonants apart, stay as they were recorded.
 */
final class Leveller {
  private static final int STEADY_FRAMES = 10;

  /** How much of its own colour a steady frame gives up to the typical one. */
  private static final double STEADINESS = 0.45;

  /** A consonant keeps some colour of its vowels all through. */
  private static final double CONSONANT_PULL = 0.35;

  /** By how many decibels a frame may exceed the typical one: freely, where formants move. */
  private static final PiecewiseLinear LEEWAY = new PiecewiseLinear(3500, 40, 5000, 10, 7000, 2);

  private Leveller() {}

  static void level(HalfInventory inventory, SpectralShift correction) {
    for (Phoneme sound : List.copyOf(inventory.sounds())) {
      inventory.recolour(sound, envelope -> correction.apply(envelope, 1, 1));
      List<VoiceFrame> steady = steadyFrames(inventory, sound);
      inventory.setSteady(sound, steady);
      for (UnitRole side : HalfInventory.SIDES) {
        inventory
            .of(sound, side)
            .replaceAll((neighbour, half) -> level(sound, neighbour, half, steady.get(0)));
      }
    }
  }

  /** The centres most like all the others: a mean of every one would blur the formants. */
  private static List<VoiceFrame> steadyFrames(HalfInventory inventory, Phoneme sound) {
    if (!sound.isVoiced()) {
      return List.of(VoiceFrame.SILENCE);
    }
    List<Envelope> centres = new ArrayList<>();
    if (inventory.hasSteady(sound)) {
      inventory.steady(sound).forEach(held -> centres.add(held.envelope()));
    } else {
      for (UnitRole side : HalfInventory.SIDES) {
        inventory.of(sound, side).values().forEach(half -> centres.add(half.centre().envelope()));
      }
    }
    centres.sort(Comparator.comparingDouble(Envelope.mean(centres)::distanceTo));
    centres.sort(Comparator.comparingDouble(centres.get(0)::distanceTo));
    List<Envelope> best = centres.subList(0, Math.min(STEADY_FRAMES, centres.size()));
    VoiceFrame typical = new VoiceFrame(Envelope.mean(best), PhonemeLevels.voice(sound));
    List<VoiceFrame> frames = new ArrayList<>(List.of(typical));
    best.forEach(
        centre -> frames.add(typical.with(centre.towards(typical.envelope(), STEADINESS))));
    return frames;
  }

  private static HalfPhoneme level(
      Phoneme sound, Phoneme neighbour, HalfPhoneme half, VoiceFrame typical) {
    HalfPhoneme voiced = sound.isVoiced() ? levelVoice(sound, neighbour, half, typical) : half;
    if (half.noise.length == 0) {
      return voiced;
    }
    // A burst's strength is a cue to the vowel after it, so bursts are only brought closer.
    boolean burst = sound.manner() == Manner.PLOSIVE;
    double lack =
        PhonemeLevels.noise(sound) - NoiseEditor.loudest(half.noise, burst ? 0.008 : 0.025);
    return voiced.withNoise(NoiseEditor.louder(half.noise, burst ? 0.7 * lack : lack));
  }

  private static HalfPhoneme levelVoice(
      Phoneme sound, Phoneme neighbour, HalfPhoneme half, VoiceFrame typical) {
    double pull = sound.isVowel() ? 1 : CONSONANT_PULL;
    double lack = typical.decibels() - half.centre().decibels();
    boolean flowing = isOpen(sound) && isOpen(neighbour);
    PiecewiseLinear flow =
        new PiecewiseLinear(0, flowDecibels(sound, neighbour), 0.6, typical.decibels());
    return half.map(
        (frame, inward) -> {
          double recorded =
              frame.decibels() + lack * (sound.isVowel() ? 1 : Math.min(1, 0.3 + inward));
          double share = pull * inward * inward;
          return new VoiceFrame(
              withoutSmacks(frame.envelope(), typical.envelope())
                  .towards(typical.envelope(), share),
              flowing ? flow.at(inward) : Math.min(recorded, 0.5));
        });
  }

  /** A lip smack or a splice in the recording shows as one frame with far too much treble. */
  static Envelope withoutSmacks(Envelope envelope, Envelope typical) {
    return Envelope.of(hertz -> Math.min(envelope.at(hertz), typical.at(hertz) + LEEWAY.at(hertz)));
  }

  /** Speech dips or creaks between two vowels; a singer only marks a vowel that is repeated. */
  static double flowDecibels(Phoneme first, Phoneme second) {
    return first == second ? -6 : -1.5;
  }

  static boolean isOpen(Phoneme sound) {
    return sound.isVowel() || sound.manner() == Manner.GLIDE;
  }
}
